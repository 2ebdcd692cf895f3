"""What a picture holds."""

from matplotlib.colors import to_hex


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
