"""What a picture contains, and how it looks when it is printed in gray."""

import numpy
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_hex, to_rgb


def entries(picture):
    options = (primitive.options() for primitive in picture)
    return [(o["legend_label"], o["markerfacecolor"]) for o in options if o.get("legend_label")]


def legend(picture):
    return dict(entries(picture))


def colors(picture):
    """The fill of the topmost disk at each position."""
    disks = [primitive for primitive in picture if "facecolor" in primitive.options()]
    fills = {}
    for disk in sorted(disks, key=lambda disk: disk.options()["zorder"]):
        fill = disk.options()["facecolor"]
        for i, position in enumerate(zip(disk.xdata, disk.ydata, strict=True)):
            fills[position] = to_hex(fill[i] if isinstance(fill, list) else fill)
    return fills


def gray(color):
    """The gray level from 0 to 255, by the weights of ITU-R BT.601."""
    return 255 * numpy.dot(to_rgb(color), [0.299, 0.587, 0.114])


class Printed:
    """A picture as matplotlib draws it, at two pixels per point."""

    def __init__(self, picture):
        figure = picture.matplotlib(legend_options={}, figsize=picture._extra_kwds.get("figsize"))
        figure.set_dpi(144)
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
        self.axes, self.renderer = figure.axes[0], canvas.get_renderer()
        self.pixels = numpy.asarray(canvas.buffer_rgba())[::-1]

    def gray_at(self, position, right=0, up=0):
        """The gray level at this many points from a position."""
        x, y = self.axes.transData.transform(position) + (2 * right, 2 * up)
        return gray(self.pixels[int(y), int(x), :3] / 255)

    def symbols(self):
        """For each line of the legend with a symbol: its shape, border width and gray level."""
        legend = self.axes.get_legend()
        looks = {}
        for text, line in zip(legend.get_texts(), legend.get_lines(), strict=True):
            if line.get_marker() != "":
                shape = line.get_marker() if isinstance(line.get_marker(), str) else "bar"
                fill = line.get_markerfacecolor()
                level = gray("white" if fill == "none" else fill)
                looks[text.get_text()] = shape, line.get_markeredgewidth(), level
        return looks

    def text_boxes(self, zorder):
        texts = [text for text in self.axes.texts if text.get_zorder() == zorder]
        return [text.get_window_extent(self.renderer) for text in texts]
