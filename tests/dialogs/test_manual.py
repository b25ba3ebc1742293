"""The manual's examples are public surface, so they are run as written."""

from dialogs.engine.routes import Routes
from dialogs.routes import ROUTES
from tests.calc.test_docs import DOCS, blocks


def examples(page):
    return blocks((DOCS / page).read_text("utf-8"), "python")


async def test_a_dialog_of_ones_own(world, customer, agent):
    names = {}
    for example in examples("adding-a-dialog.md"):
        exec(example, names)
    await world.restart(routes=Routes.joining(ROUTES, names["routes"]))
    await names["test_staff_get_the_number"](customer, agent)
    assert "після обіду" in agent.screen


def test_reading_a_trip(capsys):
    [example] = examples("typed-text.md")
    exec(example, {})
    assert capsys.readouterr().out == example.rpartition("# ")[2]
