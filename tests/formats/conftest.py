import pytest

from tests.formats import busy


@pytest.fixture
async def old_url(request, tmp_path, database_url):
    """Still in format 1, on either kind of database."""
    if request.config.getoption("--postgres"):
        database_url = request.getfixturevalue("postgres").new_database()
    return await busy.old_database(tmp_path, database_url)


@pytest.fixture
async def people(world, old_url):
    return await busy.upgraded(world, old_url)
