"""What a picture shows, read back from matplotlib."""

import inspect
import re
from itertools import combinations, pairwise
from math import dist
from xml.etree import ElementTree

import networkx as nx
import pytest
from matplotlib import rc_context
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.image import imread
from matplotlib.path import Path
from matplotlib.transforms import Bbox

import sage_tollhull

from ..benchmarks.families import cone_over_cycles
from ..oracle import Oracle, WeakOracle
from ..pictures import Printed, colors, entries, legend
from ..sage_names import (
    Graph,
    Integer,
    dumps,
    graphics_array,
    graphplot_options,
    graphs,
    loads,
    set_random_seed,
)

GIVEN, MINIMUM, FIRST = "the set S", "a minimum hull set S", "in the interval of S"
LATER = "added by taking\nintervals {} times".format
RING = "vertex that the walk\nmust go through"


def figure_1():
    """Dourado's Figure 1, laid out as in the manual."""
    G = Graph("K~{WwKF?W?_L")
    x, y = [0, -1, 0, 2, 2, 4, 4, 6, 6, 8, 9.5, 8], [2.6, 1, -0.6, 2, 0, 2, 0, 2, 0, 2, 1, 0]
    G.set_pos({v: (x[v], y[v]) for v in G})
    return G


def path_of_twins(pairs):
    """The hull of the first two vertices gains one pair with each interval."""
    G = Graph([(u, v) for u in range(2 * pairs) for v in range(u) if u // 2 == v // 2 + 1])
    G.set_pos({v: (v // 2, v % 2) for v in G})
    return G


def all_three_types():
    """A house, with concave sets of types 1 and 3, beside a square, which is of type 2."""
    G = graphs.HouseGraph()
    positions = {**G.get_pos(), 5: (3, 0), 6: (4, 0), 7: (4, 1), 8: (3, 1)}
    G.add_cycle([5, 6, 7, 8])
    G.set_pos(positions)
    return G


def test_each_vertex_has_the_color_of_its_round_at_its_own_position():
    G = graphs.CompleteBipartiteGraph(3, 2)
    G.add_edge(5, 6)
    G.set_pos({v: (v, v * v % 7) for v in G})
    picture, oracle = G.plot_toll_hull(iter([0, 1])), Oracle(G)
    first = oracle.interval([0, 1])
    second = oracle.interval(first)
    assert oracle.interval(second) == second
    expected = {
        GIVEN: {0, 1},
        FIRST: first - {0, 1},
        LATER(2): second - first,
        "outside the hull": set(G) - second,
    }
    names = {color: name for name, color in legend(picture).items()}
    assert list(names.values()) == list(expected)
    for v, position in G.get_pos().items():
        assert v in expected[names[colors(picture)[position]]]


def test_without_a_set_the_family_is_shown():
    names = list(legend(Graph("K~{WwKF?W?_L").plot_toll_hull()))
    assert names[:2] == [MINIMUM, FIRST] and len(names) == 5
    assert "type 1" in names[2] and "at least one" in names[2]
    assert "type 3" in names[3] and "all of" in names[3]
    assert "complement is convex" in names[4]


def test_many_members_share_a_line_of_the_legend():
    assert len(legend(Graph(cone_over_cycles(150)[0]).plot_toll_hull())) == 4


@pytest.mark.parametrize("G", [graphs.Grid2dGraph(3, 4), graphs.CompleteGraph(3), Graph(1)])
def test_a_member_that_is_the_whole_graph_is_named_and_not_shaded(G):
    picture = G.plot_toll_hull()
    assert any("the whole graph is\nthe one concave set" in name for name in legend(picture))
    assert not any("type" in name for name in legend(picture))
    assert all(primitive.options().get("zorder") != 0 for primitive in picture)


def test_weakly():
    G = graphs.ClawGraph()
    assert list(legend(G.plot_toll_hull([1, 2]))) == [GIVEN, FIRST, "outside the hull"]
    assert list(legend(G.plot_toll_hull([1, 2], weakly=True))) == [GIVEN, FIRST]
    *kinds, reason = legend(G.plot_toll_hull(weakly=True))
    assert kinds == [MINIMUM, FIRST] and reason.startswith("no shading: weakly")


@pytest.mark.parametrize(
    ("options", "red"),
    [
        ({"vertex_colors": {"red": [2]}}, {2}),
        ({"vertex_colors": {"r": [0, 3], "#e69f00": [4]}, "partition": [[1]]}, {0, 3}),
        ({"vertex_colors": {(1, 0, 0): [1]}, "layout": "circular"}, {1}),
        ({"vertex_colors": "red"}, {0, 1, 2, 3, 4}),
        ({"vertex_colors": ["red", "b", "b", "red", "g"]}, {0, 3}),
        ({"vertex_colors": None, "talk": True}, set()),
        ({"partition": [[0, 1], [4]]}, {0, 1}),
        ({"vertex_color": "red"}, {4}),
    ],
)
def test_the_legend_matches_the_users_colors(options, red):
    G = graphs.HouseGraph()
    picture = G.plot_toll_hull([0, 3], **options)
    fill = {v: colors(picture)[tuple(map(float, p))] for v, p in G.layout(**options).items()}
    assert {v for v in G if fill[v] == "#ff0000"} == red
    role = {0: GIVEN, 1: FIRST, 2: FIRST, 3: GIVEN, 4: "outside the hull"}
    shown = [(kind, color) for name, color in entries(picture) for kind in name.split(" or\n")]
    assert sorted(shown) == sorted({(role[v], fill[v]) for v in G})


OPTIONS = {
    "vertex_size": [None, 0, Integer(50), [10, 20, 30, 40, 50]],
    "vertex_labels": [None, {0: "$x_0$"}, hex],
    "vertex_label_shift": [(15, 15)],
    "vertex_shape": ["s"],
    "talk": [True],
    "label_fontsize": [20, "large", Integer(25) / 2],
    "edge_labels": [True],
    "edge_color": ["red"],
    "edge_colors": [{"red": [(0, 1)]}],
    "edge_style": ["dashed"],
    "edge_thickness": [4],
    "color_by_label": [True],
    "graph_border": [True],
}


def drawing(picture, *skipped):
    """What Sage's own primitives show of the graph, except for the skipped options."""
    shown = [p for p in picture if p.options().get("zorder", -1) not in (-1, 0, 7.5)]
    return [(str(p), {k: v for k, v in p.options().items() if k not in skipped}) for p in shown]


@pytest.mark.parametrize(("name", "value"), [(k, v) for k in OPTIONS for v in OPTIONS[k]], ids=str)
def test_an_option_does_what_it_does_in_sage(name, value):
    if name not in graphplot_options:
        pytest.skip("this Sage lacks the option")
    G, options = graphs.HouseGraph(), {"layout": "circular", "vertex_size": 289, name: value}
    ours, sages = G.plot_toll_hull([0, 3], **options), G.plot(**options)
    skipped = ["facecolor"] + ["markersize"] * (value is None)
    assert drawing(ours, *skipped) == drawing(sages, *skipped)
    ours.matplotlib()


@pytest.mark.parametrize(
    "options",
    [
        {"layout": "tree", "tree_root": 2, "tree_orientation": "left"},
        {"layout": "ranked", "heights": {0: [0, 2], 1: [1, 3]}, "spring": False},
        {"layout": "spring", "dim": 3, "iterations": 3, "by_component": False},
        {"pos": {0: (Integer(1) / 3, 0), 1: [1, 1]}},
    ],
)
def test_layouts(options):
    G = graphs.PathGraph(4)
    set_random_seed(0)
    assert set(colors(G.plot(**options))) == set(colors(G.plot_toll_hull(**options)))


def test_the_users_options_for_the_legend():
    picture = graphs.HouseGraph().plot_toll_hull(legend_options={"loc": "upper left", "title": "T"})
    shown = picture.matplotlib(legend_options={}).axes[0].get_legend()
    assert shown.get_title().get_text() == "T" and "bbox_to_anchor" not in picture._legend_opts


@pytest.mark.parametrize(
    "form", [lambda x, y: {"y": y, "x": x}, "{},{}".format, lambda x, y: (x, y, 7)]
)
def test_positions_as_files_have_them(form):
    G = nx.path_graph(3)
    nx.set_node_attributes(G, {v: form(v, v * v) for v in G}, "pos")
    assert set(colors(sage_tollhull.plot_toll_hull(G))) == {(0, 0), (1, 1), (2, 4)}
    for other in "noun", {"lat": 1}, None, 5, (1, float("nan")):
        G.nodes[0]["pos"] = other
        assert len(colors(sage_tollhull.plot_toll_hull(G))) == 3


@pytest.mark.parametrize(("rows", "columns"), [(1, 1), (1, 2), (2, 1), (2, 3)])
def test_an_array_of_pictures(rows, columns, tmp_path, monkeypatch):
    """Each legend and each vertex is inside the file, and no legend covers another picture."""
    pictures = [G.plot_toll_hull() for G in [graphs.HouseGraph(), graphs.BullGraph()] * 3]
    array = graphics_array(pictures[: rows * columns], rows, columns)
    figure = array.matplotlib()
    monkeypatch.setattr(array, "matplotlib", lambda **_: figure)
    array.save(str(tmp_path / "array.png"))
    figure.canvas.draw()
    renderer = figure.canvas.get_renderer()
    boxes = [axes.bbox.padded(12) for axes in figure.axes]
    assert all(min(box.size) > 120 for box in boxes)
    boxes += [axes.get_legend().get_window_extent(renderer) for axes in figure.axes]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    height, width, _ = imread(tmp_path / "array.png").shape
    assert width > Bbox.union(boxes).width and height > Bbox.union(boxes).height


def test_many_rounds_share_the_shades():
    entries = legend(path_of_twins(22).plot_toll_hull([0, 1]))
    assert list(entries) == [GIVEN, *(LATER(f"{i + 1} to {i + 7}") for i in (0, 7, 14))]
    assert len(set(entries.values())) == 4


def test_positions_of_networkx_and_of_the_options():
    G = nx.path_graph(3)
    nx.set_node_attributes(G, {0: (0, 0), 1: (1, 5), 2: (2, 0)}, "pos")
    assert set(colors(sage_tollhull.plot_toll_hull(G))) == {(0, 0), (1, 5), (2, 0)}
    pos = {0: (7, 7), 1: (8, 9), 2: (9, 7)}
    assert set(colors(graphs.PathGraph(3).plot_toll_hull(pos=pos))) == set(pos.values())


def test_options_pass_through_and_the_layout_is_repeatable():
    G = Graph("F?qbw")
    assert colors(G.plot_toll_hull()) == colors(G.plot_toll_hull())
    with pytest.warns(UserWarning, match="save_pos"):
        picture = G.plot_toll_hull(
            layout="circular", vertex_size=77, vertex_labels=False, save_pos=True
        )
    assert all(x * x + y * y == pytest.approx(1) for x, y in colors(picture))
    assert 77 in {primitive.options().get("markersize") for primitive in picture}
    assert not any(hasattr(primitive, "string") for primitive in picture)
    assert G.get_pos() is None
    with pytest.raises(ValueError, match="no_such_option"):
        G.plot_toll_hull(no_such_option=1)


def test_labels_stay_text(tmp_path):
    labels = ["$x_1", "<a>", r"$\nonsense$", "$$", r"\$", "a&b"]
    edges = [(u, v, f"${i}^$") for i, (u, v) in enumerate(pairwise(labels))]
    picture = Graph(edges).plot_toll_hull(edge_labels=True)
    picture.save(str(tmp_path / "labels.png"))
    with rc_context({"svg.fonttype": "none"}):
        picture.save(str(tmp_path / "labels.svg"))
    texts = {node.text for node in ElementTree.parse(tmp_path / "labels.svg").iter()}
    assert {*labels, "$0^$"} <= texts


@pytest.mark.parametrize("G", [Graph("F?qbw"), graphs.PathGraph(6), graphs.PetersenGraph()])
@pytest.mark.parametrize("figsize", [3, 7])
def test_the_legend_is_saved_and_lies_right_of_the_graph(G, figsize, tmp_path):
    """The rightmost ink is the legend's frame, and a white strip parts it from the graph."""
    G.plot_toll_hull(figsize=figsize).save(str(tmp_path / "with.png"))
    G.plot_toll_hull(figsize=figsize, show_legend=False).save(str(tmp_path / "without.png"))
    image, bare = (imread(tmp_path / f"{name}.png")[:, :, :3] for name in ("with", "without"))
    inked = [(picture.min(axis=(0, 2)) < 0.99).nonzero()[0] for picture in (image, bare)]
    graph_end = inked[1][-1]
    legend_start = inked[0][inked[0] > graph_end + 2][0]
    assert legend_start > graph_end + 5 and 100 < inked[0][-1] - legend_start
    assert inked[0][-1] < image.shape[1] - 2


def test_the_title_clears_the_vertices():
    figure = graphs.HouseGraph().plot_toll_hull(talk=True).matplotlib(title="House")
    renderer = FigureCanvasAgg(figure).get_renderer()
    figure.tight_layout()
    axes = figure.axes[0]
    assert axes.title.get_window_extent(renderer).y0 > axes.bbox.y1 + 15


def test_a_patch_at_the_rim_is_as_wide_as_any(tmp_path):
    """In the house, the patch on the floor shows as much below the edge as above it."""
    graphs.HouseGraph().plot_toll_hull(show_legend=False).save(str(tmp_path / "house.png"))
    image = imread(tmp_path / "house.png")
    column = image[len(image) * 3 // 4 :, image.shape[1] // 2, :3]
    yellow = ((column[:, 0] > 0.9) & (column[:, 2] < 0.6)).nonzero()[0]
    edge = column[:, 0].argmin()
    assert (yellow > edge).sum() >= (yellow < edge).sum() - 1 > 3


def test_showing_a_picture_does_not_widen_the_page_of_its_pdf(tmp_path):
    def page(picture):
        picture.save(str(tmp_path / "picture.pdf"))
        return re.search(rb"/MediaBox \[.*?\]", (tmp_path / "picture.pdf").read_bytes())[0]

    fresh, shown = (graphs.HouseGraph().plot_toll_interval(0, 4, 1) for _ in range(2))
    shown.save(str(tmp_path / "shown.png"))
    assert page(shown) == page(fresh)


def test_a_picture_can_be_stored(tmp_path):
    picture = Graph("ECro").plot_toll_hull()
    stored = loads(dumps(picture))
    stored.save(str(tmp_path / "stored.png"))
    assert legend(stored) == legend(picture)


def test_a_vertex_that_is_spelled_in_two_ways():
    G = Graph([(0, 1), (1.0, 2), (2, 3)])
    for picture in G.plot_toll_hull(), G.plot_toll_interval(0, 3, through=1):
        assert len(colors(picture)) == 4


def test_a_layout_that_writes_to_its_graph_changes_nothing():
    pytest.importorskip("sage.graphs.planarity")
    G = Graph("K~{WwKF?W?_L").subgraph(range(3, 12))
    assert len(colors(G.plot_toll_hull(layout="planar"))) == 9
    assert G.get_pos() is None and getattr(G, "_embedding", None) is None


@pytest.mark.parametrize(("make_oracle", "through"), [(Oracle, 6), (WeakOracle, 5)])
def test_an_interval_and_a_walk(make_oracle, through):
    G = graphs.PathGraph(5)
    G.add_edges([(1, 5), (2, 6)])
    places = {**{v: (v, 0) for v in range(5)}, 5: (1, 1), 6: (2, 1)}
    oracle = make_oracle(G)
    picture = G.plot_toll_interval(0, 4, through=through, pos=places, **oracle.options)
    names = {color: name for name, color in legend(picture).items()}
    role = {v: names[colors(picture)[places[v]]] for v in G}
    assert {v for v in G if role[v] == "ends of the interval"} == {0, 4}
    assert {v for v in G if not role[v].startswith("outside")} == oracle.interval([0, 4])

    def nearest(*point):
        return min(G, key=lambda v: dist(places[v], point))

    arrows = [each for each in picture if hasattr(each, "xhead")]
    steps = [(nearest(a.xtail, a.ytail), nearest(a.xhead, a.yhead)) for a in arrows]
    walk = [0, *(v for _, v in steps)]
    assert steps == list(pairwise(walk)) and oracle.is_walk(oracle.adjacent, walk)
    assert through in walk and walk[-1] == 4
    numbers = [each for each in picture if each.options().get("zorder") == 9]
    assert [each.string for each in numbers] == list("123456")
    assert all(dist((a.x, a.y), (b.x, b.y)) > 0.15 for a, b in combinations(numbers, 2))


def test_an_interval_without_a_walk():
    G = graphs.PathGraph(3) + Graph(1)
    names = list(legend(G.plot_toll_interval(0, 3)))
    assert names == ["ends of the interval", "outside the interval"]
    assert not G.plot_toll_interval(1, 1, show_legend=False).legend()
    for u, v, w in (0, 3, 0), (0, 1, 2), (1, 1, 1):
        with pytest.raises(ValueError, match=f"no tolled walk from {u} to {v} through {w}"):
            G.plot_toll_interval(u, v, through=w)


def test_every_argument_can_be_given_by_position():
    """Some versions of Sage show no ``*`` in the signature of a function with ``**options``."""
    for function in sage_tollhull.plot_toll_hull, sage_tollhull.plot_toll_interval:
        parameters = inspect.signature(function).parameters.values()
        assert all(each.kind != each.KEYWORD_ONLY for each in parameters)
    G = graphs.ClawGraph()
    assert RING in legend(G.plot_toll_interval(1, 2, 3, True))
    assert list(legend(G.plot_toll_hull([1, 2], True))) == [GIVEN, FIRST]


def test_a_flag_is_not_taken_for_the_vertex_1():
    with pytest.raises(TypeError, match="weakly=True"):
        graphs.PathGraph(5).plot_toll_interval(0, 4, True)
    G = nx.path_graph(["a", True, "b"])
    assert RING in legend(sage_tollhull.plot_toll_interval(G, "a", "b", True))


@pytest.mark.parametrize("shape", [None, "o", "s"])
@pytest.mark.parametrize(
    "plot",
    [
        lambda **options: all_three_types().plot_toll_hull(**options),
        lambda **options: (path_of_twins(2) + Graph(1)).plot_toll_hull([0, 1], **options),
        lambda **options: (path_of_twins(3) + Graph(1)).plot_toll_hull([0, 1], **options),
        lambda **options: (path_of_twins(7) + Graph(1)).plot_toll_hull([0, 1], **options),
        lambda **options: figure_1().plot_toll_interval(3, 10, 6, **options),
    ],
)
def test_no_two_symbols_of_the_legend_differ_in_hue_alone(plot, shape):
    options = {"vertex_shape": shape} if shape else {}
    symbols = Printed(plot(vertex_labels=False, **options)).symbols()
    assert len(symbols) >= 3
    for a, b in combinations(symbols.values(), 2):
        assert a[0] != b[0] or abs(a[1] - b[1]) > 1 or abs(a[2] - b[2]) > 35, (a, b)


@pytest.mark.parametrize("shape", [None, "o"])
def test_in_gray_each_vertex_looks_like_its_symbol_in_the_legend(shape):
    G, options = path_of_twins(4), {"vertex_shape": shape} if shape else {}
    G.add_vertex(8)
    G.set_pos({v: (v // 2, v % 2) for v in G})
    radii = [14, 10, 10, 10, 12, 12, 10, 10, 10]
    sizes = [4 * radius**2 for radius in radii]
    printed = Printed(G.plot_toll_hull([0, 1], vertex_labels=False, vertex_size=sizes, **options))
    symbols = printed.symbols()
    for v, position in G.get_pos().items():
        name = [GIVEN, FIRST, LATER(2), LATER(3), "outside the hull"][v // 2]
        marker, border, level = symbols[name]
        assert printed.gray_at(position) == pytest.approx(level, abs=1)
        # The edges run away from the corner and the side that are looked at.
        outward = 1 if v % 2 else -1
        corner = printed.gray_at(position, 0.83 * radii[v], outward * 0.83 * radii[v])
        assert (corner < 250) == (marker == "s") == (v < 2 and shape is None)
        across = [printed.gray_at(position, 0, outward * (radii[v] + i / 2)) for i in range(-5, 6)]
        assert (sum(each < 50 for each in across) >= 3) == (border > 1) == (v < 2)


def test_in_gray_each_shading_looks_like_its_symbol_and_unlike_the_vertices():
    G = all_three_types()
    printed = Printed(G.plot_toll_hull(vertex_labels=False))
    symbols = printed.symbols()
    for v, kind in (0, 1), (1, 1), (5, 2), (6, 2), (4, 3):
        (level,) = (symbols[name][2] for name in symbols if f"type {kind}" in name)
        position = G.get_pos()[v]
        assert printed.gray_at(position, 0, -12) == pytest.approx(level, abs=1)
        assert abs(level - printed.gray_at(position)) > 20 and level < 235


@pytest.mark.parametrize("through", [0, 2, 4])
def test_only_the_vertex_that_the_walk_must_go_through_has_a_ring(through):
    G = graphs.PathGraph(5)
    printed = Printed(G.plot_toll_interval(0, 4, through))
    assert [v for v in G if printed.gray_at(G.get_pos()[v], 0, 14) < 128] == [through]
    assert RING in printed.symbols()


@pytest.mark.parametrize(
    ("G", "walk"),
    [(figure_1(), (3, 10, 6)), (figure_1(), (10, 0, 8)), (graphs.PetersenGraph(), (0, 2, 8))],
)
def test_a_step_number_avoids_edges_vertices_and_other_numbers(G, walk):
    printed = Printed(G.plot_toll_interval(*walk))
    numbers = printed.text_boxes(zorder=9)
    assert len(numbers) == len(G.toll_walk(*walk)) - 1
    at = {v: printed.axes.transData.transform(tuple(map(float, p))) for v, p in G.get_pos().items()}
    edges = [Path([at[u], at[v]]) for u, v in G.edge_iterator(labels=False)]
    for box in numbers:
        assert not any(edge.intersects_bbox(box, filled=False) for edge in edges)
        assert not any(box.padded(17).contains(*center) for center in at.values())
    assert not any(a.overlaps(b) for a, b in combinations(numbers, 2))


def test_an_edge_that_a_step_number_cannot_avoid_is_hidden_behind_it():
    G = graphs.CompleteGraph(16)
    G.delete_edge(0, 8)
    printed = Printed(G.plot_toll_interval(0, 8, 5, edge_color="blue", edge_thickness=3))
    first, second = printed.text_boxes(zorder=9)
    for box in first, second:
        pixels = printed.pixels[int(box.y0) + 1 : int(box.y1), int(box.x0) + 1 : int(box.x1)]
        assert (pixels[:, :, 2] <= pixels[:, :, 0]).all()  # nothing is more blue than red


def test_a_walk_along_an_edge_of_length_zero():
    G = graphs.PathGraph(4)
    printed = Printed(
        G.plot_toll_interval(0, 3, 1, pos={0: (0, 0), 1: (1, 0), 2: (1, 0), 3: (2, 1)})
    )
    assert [text.get_text() for text in printed.axes.texts if text.get_zorder() == 9] == ["1", "3"]


@pytest.mark.parametrize(
    ("label", "options"),
    [
        ("$v_{{{}}}$", {}),
        (r"$\alpha_{{{}}}^{{\prime}}$", {}),
        ("$x_{{{}}}+y$", {}),
        ("no. {}", {}),
        ("$v_{{{}}}$", {"label_fontsize": 16}),
    ],
)
def test_a_disk_fits_its_typeset_label(label, options):
    if not set(options) <= set(graphplot_options):
        pytest.skip("this Sage lacks the option")
    G = graphs.PathGraph(3).relabel([9, 10, 11], inplace=False)
    picture = G.plot_toll_hull([9], vertex_labels=label.format, **options)
    printed = Printed(picture)
    width = max(box.width for box in printed.text_boxes(zorder=8)) / 2
    (diameter,) = printed.axes.collections[0].get_sizes() ** 0.5
    assert width < diameter < width + options.get("label_fontsize", 10)


def test_a_formula_that_only_latex_can_typeset_is_accepted():
    picture = Graph(1).plot_toll_hull(vertex_labels={0: r"$\mymacro$"})
    assert [each.string for each in picture if hasattr(each, "string")] == [r"$\mymacro$"]
