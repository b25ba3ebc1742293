from datetime import date

import pytest

from calc import Calculator


@pytest.fixture(scope="session")
def rulebook():
    return Calculator().travel(date(2027, 3, 15))
