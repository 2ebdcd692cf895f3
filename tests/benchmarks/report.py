"""Rows of ratios, and the targets that they miss."""

missed = []


def against(target, ratio, what):
    if ratio > target:
        missed.append(what)
    return f"{ratio:7.2f} {'>' if ratio > target else '≤'} {round(target, 2):<3}"


def heading(title, *columns):
    print(f"\n{title}\n{'':26}" + "".join(f"{column:>15}" for column in columns))


def row(name, *cells):
    print(f"{name:26}" + "".join(f"{cell:>15}" for cell in cells), flush=True)
