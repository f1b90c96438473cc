import pytest
from hypothesis import HealthCheck, settings

from tests.support.project import Project

pytest_plugins = ["sphinx.testing.fixtures"]

# The same examples on every run, and no clock: a failure is never a matter of luck.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture
def project(tmp_path, make_app):
    return Project(tmp_path, make_app)
