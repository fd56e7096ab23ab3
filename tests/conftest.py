import gc
import os
import sys

from hypothesis import settings

# The runs make many objects and little garbage, so collecting often only wastes time.
gc.set_threshold(200_000)

# Many tests start a Python of their own, which should not compile the package again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

# nbformat would spend three seconds on this optional grammar, for a format that it never checks.
sys.modules["rfc3987_syntax"] = None

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_make_parametrize_id(val, argname):
    """A gzip or a zip holds the time, and all the workers must give a test the same name."""
    return argname if isinstance(val, bytes) else None


def pytest_collection_modifyitems(items):
    """Each worker takes a stretch of the tests, so those that share something stand together.

    Then one worker starts Firefox, and one makes a chapter's searches and remembers them.
    """

    def what_is_shared(item):
        given = getattr(getattr(item, "callspec", None), "params", {})
        chapter = getattr(given.get("chapter"), "__module__", "")
        return given.get("browser_name") != "firefox", chapter

    items.sort(key=what_is_shared)
