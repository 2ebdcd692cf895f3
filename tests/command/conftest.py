import pytest

from sage_tollhull._command.main import main


@pytest.fixture
def on_file(tmp_path, capfdbinary):
    """Run the command in this process on a file of ``data``; return status, output and message."""

    def call(data, *options):
        (tmp_path / "graphs").write_bytes(data)
        try:
            status = main([*map(str, options), str(tmp_path / "graphs")])
        except SystemExit as end:  # from argparse
            status = end.code
        output, message = capfdbinary.readouterr()
        return status, output, message.decode()

    return call


@pytest.fixture
def answered(on_file):
    """Like ``on_file``, but check that the command succeeds, and return only its output."""

    def call(data, *options):
        status, output, message = on_file(data, *options)
        assert (status, message) == (0, "")
        return output

    return call
