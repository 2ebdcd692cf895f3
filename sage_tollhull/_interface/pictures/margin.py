r"""
Room for a legend beside a picture

Sage crops a saved picture to its axes and to the artists that its primitives
list. This would cut off a legend outside the axes, and the borders of large markers.
A :class:`Margin` is a primitive that draws nothing, and reserves room for both. In a
``graphics_array`` it moves the legend below its picture, where there is more room.

A margin also escapes the labels for LaTeX, since only while a picture is being
saved is it known whether LaTeX will read them.

EXAMPLES::

    sage: from sage_tollhull._interface.pictures.margin import Margin
    sage: picture = Graph(1).plot()
    sage: picture.add_primitive(Margin((0, 0), 10))
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.transforms import Bbox, offset_copy
from sage.plot.primitive import GraphicPrimitive

from ..notation import latex_text


class _Extent(Artist):
    r"""
    An invisible artist that covers the legend, the axes, and ``width`` points around the axes.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.margin import _Extent
        sage: _Extent().width
        0
    """

    width: float = 0
    shared = False  # whether the figure is an array of pictures
    labels: Sequence[Any] = ()  # the texts that LaTeX must not read as commands

    def get_in_layout(self) -> bool:
        r"""
        Return whether ``self`` counts in the layout, and place the title and the legend.

        If the figure has only one picture, ``self`` counts only for cropping, so that the
        axes do not shrink. Sage creates the title and the legend after all primitives,
        and this method is the first of ours that is called afterwards.

        TESTS::

            sage: from sage_tollhull._interface.pictures.margin import _Extent
            sage: _Extent().get_in_layout()
            False
        """
        axes: Any = self.axes
        if axes is None:
            return False
        if type(axes.figure.canvas).__name__ == "FigureCanvasPgf":
            for label in self.labels:
                label.set_text(latex_text(label.get_text().replace(r"\$", "$")))
            self.labels = ()
        above = offset_copy(axes.transAxes, axes.figure, y=self.width + 3, units="points")
        axes.title.set_transform(above)
        if (legend := axes.get_legend()) is not None:
            legend.set_in_layout(False)
            if self.shared and legend._loc == legend.codes["center left"]:
                legend._loc = legend.codes["upper center"]  # set_loc() came with matplotlib 3.8
                legend.set_bbox_to_anchor((0.5, 0))
        return self.shared or bool(axes.figure.canvas.is_saving())

    def get_tightbbox(self, renderer: Any = None) -> Any:
        r"""
        Return the box that must not be cropped, in pixels.

        TESTS::

            sage: import sage_tollhull
            sage: figure = Graph(1).plot_toll_hull().matplotlib()  # indirect doctest
            sage: extent = figure.axes[0].artists[0]
            sage: bool(extent.get_tightbbox().width > figure.axes[0].bbox.width)
            True
        """
        axes: Any = self.axes
        boxes = [axes.bbox.padded(self.width * axes.figure.dpi / 72)]
        if (legend := axes.get_legend()) is not None:
            boxes.append(legend.get_window_extent(renderer))
        return Bbox.union(boxes)


class Margin(GraphicPrimitive):
    r"""
    A margin of ``width`` points around a picture that contains the point ``position``.

    The strings in ``labels`` are to be printed literally. Saved pictures refer to this
    class, so the names and the meanings of its options must not change.

    EXAMPLES::

        sage: from sage_tollhull._interface.pictures.margin import Margin
        sage: loads(dumps(Margin((0, 0), 10))).options()['width']
        10
    """

    # The list of artists to which Sage crops the picture. Old saved margins do not have it.
    cropped_to: list[Any] | None = None

    def __init__(
        self, position: tuple[float, float], width: float, labels: Sequence[str] = ()
    ) -> None:
        r"""
        Initialize ``self``.

        TESTS::

            sage: from sage_tollhull._interface.pictures.margin import Margin
            sage: Margin((0, 0), 10).options()['position']
            (0, 0)
        """
        GraphicPrimitive.__init__(self, {"position": position, "width": width, "labels": labels})

    def _allowed_options(self) -> dict[str, str]:
        r"""
        Return the options of this primitive, with their meanings.

        TESTS::

            sage: from sage_tollhull._interface.pictures.margin import Margin
            sage: sorted(Margin((0, 0), 10)._allowed_options())
            ['labels', 'position', 'width']
        """
        return {
            "position": "A point of the picture.",
            "width": "The width, in points.",
            "labels": "The strings that are plain text.",
        }

    def get_minmax_data(self) -> dict[str, float]:
        r"""
        Return the range that the axes must show: one point, which the picture contains anyway.

        EXAMPLES::

            sage: from sage_tollhull._interface.pictures.margin import Margin
            sage: Margin((1, 2), 10).get_minmax_data()['ymax']
            2.0
        """
        x, y = map(float, self.options()["position"])
        return {"xmin": x, "xmax": x, "ymin": y, "ymax": y}

    def _render_on_subplot(self, subplot: Any) -> None:
        r"""
        Reserve the margin on ``subplot``, and let shadings and markers extend into it.

        TESTS::

            sage: import sage_tollhull
            sage: figure = Graph(1).plot_toll_hull().matplotlib()  # indirect doctest
            sage: extent = figure.axes[0].artists[0]
            sage: print(f'{extent.width:.1f}')
            14.9
        """
        for line in subplot.lines:
            if line.get_zorder() == 0 or len(line.get_xdata()) == 1:  # a shading or a marker
                line.set_clip_on(False)
        # Sage keeps the artists of earlier drawings in this list. Their sizes are in pixels of
        # another resolution, so a picture that was shown would get too large a page as a PDF.
        if self.cropped_to:
            self.cropped_to[:] = [each for each in self.cropped_to if each.axes is subplot]
        extent = _Extent()
        extent.width = float(self.options()["width"])
        extent.set_clip_on(False)
        plain = set(self.options().get("labels", ()))  # an old saved picture has no labels
        extent.labels = [text for text in subplot.texts if text.get_text() in plain]
        cell = subplot.get_subplotspec() if hasattr(subplot, "get_subplotspec") else None
        rows, columns = cell.get_geometry()[:2] if cell else (1, 1)
        extent.shared = rows * columns > 1
        if extent.shared and list(subplot.figure.get_size_inches()) == rcParams["figure.figsize"]:
            subplot.figure.set_size_inches(3.2 * columns, 4.8 * rows)  # the user chose no size
        self._bbox_extra_artists = [subplot.add_artist(extent)]


# Saved pictures refer to the classes by this module name, so that this file is free to move.
Margin.__module__ = _Extent.__module__ = "sage_tollhull._margin"
