import os

import pytest

pytest.register_assert_rewrite("support")

os.environ["ASSISE_DEBUG"] = "1"
os.environ.pop("ASSISE_LANG", None)
