import pytest


@pytest.fixture
def check(cli, tmp_path):
    """Save text or bytes as `a.feature` and check it."""

    def run(content, *flags):
        data = content.encode() if isinstance(content, str) else content
        (tmp_path / "a.feature").write_bytes(data)
        return cli("check", "a.feature", *flags)

    return run
