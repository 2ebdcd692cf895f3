"""Build the kernel with Cython; without a C compiler the same source runs interpreted."""

from pathlib import Path
from tempfile import TemporaryDirectory

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

GENERATED = Path("build/cython")

# Cython's code for memoryviews is compiled once, into this module, instead of into each.
SHARED = "sage_tollhull._kernel._cyutility"

# Python's own flags, often -O3 -g, take twice as long to compile, and the result is no faster.
QUICK_FLAGS = ["-O2", "-g0"]


class AllOrNothing(build_ext):
    """A compiled class hides its arrays from Python, so a kernel must not be half compiled."""

    def compiler_accepts(self, flag: str) -> bool:
        with TemporaryDirectory() as folder:
            source = Path(folder, "probe.c")
            source.write_text("int probe;\n")
            try:
                self.compiler.compile([str(source)], folder, extra_postargs=[flag])
            except CCompilerError:
                return False
        return True

    def build_extensions(self) -> None:
        try:
            flags = [flag for flag in QUICK_FLAGS if self.compiler_accepts(flag)]
            for extension in self.extensions:
                extension.extra_compile_args = flags
            super().build_extensions()
        except (BaseError, CCompilerError) as error:
            self.warn(f"the kernel will run interpreted, since it could not be compiled: {error}")
            for extension in self.extensions:
                Path(self.get_ext_fullpath(extension.name)).unlink(missing_ok=True)
                Path(self.get_ext_filename(extension.name)).unlink(missing_ok=True)  # in place
            self.extensions.clear()


modules = [Extension(SHARED, [str(GENERATED / "_cyutility.c")])]
for types in sorted(Path("sage_tollhull/_kernel").rglob("*.pxd")):
    if types.stem != "bits":  # compiled code uses the C functions of bits.pxd instead
        name = ".".join(types.with_suffix("").parts)
        modules.append(Extension(name, [str(types.with_suffix(".py"))]))

GENERATED.mkdir(parents=True, exist_ok=True)
extensions = cythonize(
    modules,
    build_dir=str(GENERATED),
    shared_utility_qualified_name=SHARED,
    compiler_directives={
        "language_level": 3,
        "annotation_typing": False,  # the annotations are for mypy; C types are in the .pxd
        "boundscheck": False,
        "wraparound": False,
        "initializedcheck": False,
    },
)

setup(
    ext_modules=extensions,
    cmdclass={"build_ext": AllOrNothing},
    options={"build_ext": {"parallel": True}},
)
