import gc

from hypothesis import settings

# The runs make many objects and little garbage, so collecting often only wastes time.
gc.set_threshold(200_000)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_make_parametrize_id(val, argname):
    """A gzip or a zip holds the time, and all the workers must give a test the same name."""
    return argname if isinstance(val, bytes) else None
