"""Why `units` imports pint behind a stand-in for scipy, and that the stand-in does no harm."""

import subprocess
import sys

import pint
import pytest

pytestmark = pytest.mark.skipif(pint.__version__.startswith("0.24"), reason="it imports no scipy")


def printed(code):
    return subprocess.check_output([sys.executable, "-c", code], text=True).split()


def test_pint_still_imports_scipy_unasked():
    """Once this fails with pint's latest release, delete `lazy.py` and pint's upper bound."""
    assert printed("import sys, pint; print('scipy' in sys.modules)") == ["True"]


def test_the_stand_in_is_gone_after_the_import_and_leads_pint_to_the_real_scipy():
    code = (
        "import sys, battery_forecast.units, pint.compat; print('scipy' in sys.modules); "
        "import scipy; print(pint.compat.scipy.constants is scipy.constants)"
    )
    assert printed(code) == ["False", "True"]
