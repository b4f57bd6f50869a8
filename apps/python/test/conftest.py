import numpy as np
import pandas as pd
import pytest


@pytest.fixture
def sales() -> pd.DataFrame:
    """An outcome, a timid forecast and a noisy one."""
    random = np.random.default_rng(1)
    signal = random.normal(size=120)
    return pd.DataFrame({"y": signal + random.normal(size=120), "a": signal / 2, "b": signal + random.normal(size=120)})
