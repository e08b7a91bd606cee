import pytest

from made_up_model import Project


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)
