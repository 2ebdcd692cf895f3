"""What a picture holds, read back from matplotlib."""

from xml.etree import ElementTree

import networkx as nx
import pytest
from matplotlib import rc_context
from matplotlib.image import imread

import sage_tollhull

from ..benchmarks.families import cone_over_cycles
from ..oracle import Oracle
from ..pictures import colors, legend
from ..sage_names import Graph, dumps, graphs, loads


def test_each_vertex_has_the_color_of_its_round_at_its_own_position():
    G = graphs.CompleteBipartiteGraph(3, 2)
    G.add_edge(5, 6)
    G.set_pos({v: (v, v * v % 7) for v in G})
    picture, oracle = G.plot_toll_hull(iter([0, 1])), Oracle(G)
    first = oracle.interval([0, 1])
    second = oracle.interval(first)
    assert oracle.interval(second) == second
    expected = {
        "S": {0, 1},
        "round 1": first - {0, 1},
        "round 2": second - first,
        "outside the hull": set(G) - second,
    }
    names = {color: name for name, color in legend(picture).items()}
    assert list(names.values()) == list(expected)
    for v, position in G.get_pos().items():
        assert v in expected[names[colors(picture)[position]]]


def test_without_a_set_the_family_is_shown():
    names = list(legend(Graph("K~{WwKF?W?_L").plot_toll_hull()))
    assert names[:2] == ["minimum hull set", "round 1"]
    assert ["type 1" in names[2], "type 3" in names[3], len(names)] == [True, True, 4]


def test_many_members_share_a_line_of_the_legend():
    assert len(legend(Graph(cone_over_cycles(150)[0]).plot_toll_hull())) == 3


def test_many_rounds_share_the_shades():
    """On a path of twins, each round gains one pair."""
    G = Graph([(u, v) for u in range(42) for v in range(u) if u // 2 == v // 2 + 1])
    entries = legend(G.plot_toll_hull([0, 1]))
    assert list(entries) == ["S", *(f"rounds {i + 1} to {i + 5}" for i in (0, 5, 10, 15))]
    assert len(set(entries.values())) == 5


def test_positions_of_networkx_and_of_the_options():
    G = nx.path_graph(3)
    nx.set_node_attributes(G, {0: (0, 0), 1: (1, 5), 2: (2, 0)}, "pos")
    assert set(colors(sage_tollhull.plot_toll_hull(G))) == {(0, 0), (1, 5), (2, 0)}
    pos = {0: (7, 7), 1: (8, 9), 2: (9, 7)}
    assert set(colors(graphs.PathGraph(3).plot_toll_hull(pos=pos))) == set(pos.values())


def test_options_pass_through_and_the_layout_is_repeatable():
    G = Graph("F?qbw")
    assert colors(G.plot_toll_hull()) == colors(G.plot_toll_hull())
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
    picture = Graph(list(zip(labels, labels[1:], strict=False))).plot_toll_hull()
    picture.save(str(tmp_path / "labels.png"))
    with rc_context({"svg.fonttype": "none"}):
        picture.save(str(tmp_path / "labels.svg"))
    texts = {node.text for node in ElementTree.parse(tmp_path / "labels.svg").iter()}
    assert set(labels) <= texts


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


def test_a_patch_at_the_rim_is_as_wide_as_any(tmp_path):
    """In the house, the patch on the floor shows as much below the edge as above it."""
    graphs.HouseGraph().plot_toll_hull(show_legend=False).save(str(tmp_path / "house.png"))
    image = imread(tmp_path / "house.png")
    column = image[len(image) * 3 // 4 :, image.shape[1] // 2, :3]
    yellow = ((column[:, 0] > 0.9) & (column[:, 2] < 0.3)).nonzero()[0]
    edge = column[:, 0].argmin()
    assert (yellow > edge).sum() >= (yellow < edge).sum() - 1 > 3


def test_a_picture_can_be_stored(tmp_path):
    picture = Graph("ECro").plot_toll_hull()
    stored = loads(dumps(picture))
    stored.save(str(tmp_path / "stored.png"))
    assert legend(stored) == legend(picture)
