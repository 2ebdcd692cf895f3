"""Sphinx configuration. The build uses no network, and draws its pictures with the package."""

import sys
from pathlib import Path

import sage_tollhull

sys.path.insert(0, str(Path(__file__).parent))

project = "sage_tollhull"
release = sage_tollhull.__version__
extensions = ["sphinx.ext.autodoc", "sphinx.ext.mathjax", "sphinx-mathjax-offline", "sage_examples"]
default_role = "math"
highlight_language = "sage"
autodoc_typehints = "none"
add_module_names = False
html_theme = "furo"
html_title = "sage_tollhull"
html_show_copyright = False
html_copy_source = False
