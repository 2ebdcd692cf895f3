r"""
The names under which the margin of a picture is saved

Saved pictures contain the name of this module, so it must not be moved or renamed.

EXAMPLES::

    sage: from sage_tollhull._margin import Margin
    sage: Margin.__module__
    'sage_tollhull._margin'
"""

from ._interface.pictures.margin import Margin, _Extent

__all__ = ["Margin", "_Extent"]
