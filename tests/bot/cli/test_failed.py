from tests.bot.cli.running import parasolka
from tests.bot.runtime.notebook import Notebook, heard


async def test_a_failed_update_is_listed_without_its_text_and_retried(world, customer):
    notebook, url = Notebook(), world.database_url
    world.strict = False
    await world.restart(notebook.routes)
    await customer.says("/fragile таємниця")
    listing = (await parasolka("failed", database_url=url)).stdout
    assert listing.startswith(f"u1\tchat {customer.id}\t")
    assert "RuntimeError" in listing
    assert "таємниця" not in listing
    assert "no such" in (await parasolka("failed", "--retry", "u2", database_url=url)).stderr

    notebook.broken = False
    await parasolka("failed", "--retry", "all", database_url=url)
    await world.settle()
    assert heard(customer)[-1] == "noted таємниця"
    assert (await parasolka("failed", database_url=url)).stdout == "Nothing has failed.\n"
