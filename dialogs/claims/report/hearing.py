"""Whatever is typed in a report may answer any of its questions, or correct an answer."""

from dataclasses import replace
from typing import Any

from dialogs.claims.report import advice, attachments, guiding
from dialogs.claims.report.fields import MYSELF, STOOD, leading_yes_no
from dialogs.engine import drawing, flow
from dialogs.engine.effects import Say
from dialogs.engine.forms import Filling, Stay
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.session import Answers
from dialogs.reading.danger import is_someone_in_danger
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from dialogs.reading.moments import Moment
from dialogs.reading.story import ME, PARKED, Story, names_a_car, read_story
from insurance.claims.claim import TRAVEL
from insurance.policies.standing import policies_of
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("report")

# These take the whole text for their answer, unless it plainly speaks of something else.
_VERBATIM = ("place", "driver", "other_party", "name", "phone", "policy_hint")
# A long text often mentions these in passing, so that alone does not change them.
_IN_PASSING = ("event", "when", "place", "policy")
# The action that settles whether a story belongs to the draft, and the key that it waits under.
WHICH_EVENT, UNPLACED = "report_which_event", "unplaced"
SAME, ANOTHER = "same", "another"
_SHORTEST_REMARK = 4
_FACTS = ("injured", "event", "when", "policy", "evidence", "place", "driver", "other_party")


async def hear(filling: Filling, text: str, *, is_new: bool = False) -> Stay | None:
    """Record what the text says. None leaves it to the open question.

    `is_new`: it came from outside the report, so it answers no question and outweighs the draft.
    """
    answers = filling.draft.answers
    key = filling.ask.key if filling.ask and not is_new else None
    story, said = await _read(filling, text, key, is_new=is_new)
    if story.is_question and not (is_new or key == "description"):
        return None
    if key == "injured" and key not in said and (agreed := leading_yes_no(text)) is not None:
        said[key] = agreed
    is_story = story.is_report and (story.has_details or len(said.keys() & _FACTS) > 2)
    news = {
        name: value
        for name, value in said.items()
        if name == key
        or name not in answers
        or (name == "when" and _adds_the_hour(answers[name], value))
        or (value != answers[name] and (is_new or _corrects(story, said, name, key)))
    }
    if key in ("name", "phone", "policy_hint") and not (is_story or story.is_correction):
        return None
    if not (is_story or is_new) and _is_plain_answer(story, news, key):
        return None
    if said.keys() == {"place"} and story.has_details and not (is_story or answers.get("event")):
        # With no event told yet, «їду на заробітки в Чехію» is another need and not its place.
        return None
    is_correction = any(name in answers and name in _FACTS for name in news)
    is_remark = key is None and not news and _is_remark(text)
    is_more = story.has_details and (is_new or key == "description" or bool(news))
    if is_story or is_remark or is_more or (key == "description" and not is_correction):
        is_rewritten = filling.draft.editing == "description" and key == "description"
        news["description"] = attachments.description(filling, text, anew=is_rewritten)
    return await _record(filling, news) if news else None


def is_of_another_event(filling: Filling, text: str, *, is_new: bool = False) -> bool:
    """Whether a story does not fit the draft, so that merging the two would be a guess."""
    answers = filling.draft.answers
    is_asked_for = filling.draft.editing or (filling.ask and filling.ask.key == "description")
    if not answers.get("event") or (is_asked_for and not is_new):
        return False
    story = read_story(text, filling.turn.now)
    if story.is_correction or not (story.is_report and story.event):
        return False
    is_other_day = bool(
        story.when and "when" in answers and story.when.at.date() != answers["when"][0].date()
    )
    is_other_kind = story.event != answers["event"]
    if is_new:
        return is_other_kind or is_other_day
    return is_other_kind and is_other_day and story.has_details


def ask_which_event(filling: Filling, text: str) -> None:
    turn, draft = filling.turn, filling.draft
    draft.answers[UNPLACED] = text
    flow.touch(filling)
    is_theft = read_story(text, turn.now).event == "theft"
    question = paragraphs(
        bold(f"🚓 {advice.CALL_102}.") if is_theft else "",
        lines(
            _("You have a report that is not sent yet:"), drawing.echo(filling, ("event", "when"))
        ),
        _("Is your message about the same event? A new report takes the place of that one."),
    )
    choices = {
        SAME: _("The same: correct it"),
        ANOTHER: _("🆕 That is another event"),
        "later": _("↩️ Finish that one first"),
    }
    rows = [[action_button(label, WHICH_EVENT, draft.id, key)] for key, label in choices.items()]
    turn.send(Screen(question, rows))


async def hear_text(filling: Filling, text: str) -> Stay | None:
    unplaced = filling.draft.answers.pop(UNPLACED, "")
    is_same = leading_yes_no(text) if unplaced else None
    if is_same:
        return await hear(filling, unplaced, is_new=True) or Stay()
    if is_same is False or is_of_another_event(filling, text):
        # Only a button gives up a draft.
        ask_which_event(filling, text if is_same is None else unplaced)
        return Stay(quiet=True)
    return await hear(filling, text)


async def hear_caption(filling: Filling, caption: str, *, is_new: bool) -> Stay | None:
    """A caption that tells no story stays with its file."""
    if not read_story(caption, filling.turn.now).is_report:
        return None
    try:
        return await hear(filling, caption, is_new=is_new)
    except Unclear:
        return None


async def _read(
    filling: Filling, text: str, key: str | None, *, is_new: bool
) -> tuple[Story, Answers]:
    turn, answers = filling.turn, filling.draft.answers
    may_be_theirs = answers.get("cars") and names_a_car(text)
    policies = await policies_of(turn.office, turn.person.id) if may_be_theirs else []
    known = Moment(*answers["when"]) if "when" in answers and not is_new else None
    cars = guiding.as_cars(policies)
    story = read_story(text, turn.now, cars=cars, asked=key, event=answers.get("event"), when=known)
    if known and story.when and not story.when.timed and story.when.at.date() == known.at.date():
        # «Вночі» takes nothing back from «о 03:00».
        story = replace(story, when=known)
    moment = story.when or known
    is_offered = story.event != TRAVEL or TRAVEL in turn.services.insurer.products
    said: Answers = {
        "injured": is_someone_in_danger(text) or story.injured,
        "event": story.event if is_offered else None,
        "when": story.when and list(story.when),
        "evidence": story.evidence,
        "place": story.place and [story.place, None],
        "driver": {ME: MYSELF, PARKED: STOOD}.get(story.driver or "", story.driver),
        "other_party": story.other_party or None,
        "glass_only": story.glass_only,
        "policy_hint": story.plate if key != "policy_hint" else None,
    }
    if story.cars:
        said["policy"] = guiding.only_fitting(policies, story.cars, moment and moment.at.date())
    said = {name: value for name, value in said.items() if value is not None}
    if story.other_party == "" and not answers.get("other_party"):
        said["other_party"] = None
    return story, said


def _adds_the_hour(earlier: list[Any], told: list[Any]) -> bool:
    known, new = Moment(*earlier), Moment(*told)
    return new.timed and not known.timed and new.at.date() == known.at.date()


def _corrects(story: Story, said: Answers, name: str, key: str | None) -> bool:
    """Whether a fact that was answered otherwise is now meant to change."""
    if story.is_correction or (name == "injured" and said[name]):
        return True
    if key in said or key in _VERBATIM:
        return False
    if name == "event" and key is not None:
        return False
    is_passing = name in _IN_PASSING or said[name] == MYSELF
    return not story.has_details or (key is None and not is_passing)


def _is_plain_answer(story: Story, news: Answers, key: str | None) -> bool:
    """Whether the open question's own field reads the text better."""
    others = news.keys() - {key, "policy_hint"}
    if key in _VERBATIM and key not in news and not story.is_correction:
        return story.has_details or not others
    if others or key is None or (story.is_correction and key == "place" and key in news):
        return False
    if key == "driver":
        return story.has_details
    return key in ("when", "place") or (key == "other_party" and news.get(key) is not None)


def _is_remark(text: str) -> bool:
    """At the summary, anything shorter is taken for the name of a button."""
    is_answer = leading_yes_no(text) is not None and len(text.split()) < 2 * _SHORTEST_REMARK
    is_request = read_intent(text) not in (None, "claim")
    return len(text.split()) >= _SHORTEST_REMARK and not (is_answer or is_request)


async def _record(filling: Filling, news: Answers) -> Stay:
    turn = filling.turn
    before = len(turn.effects)
    noted = _("✓ I have noted that in the description.")
    if not filling.draft.answers.get("description"):
        noted = _("✓ I have kept your words as the description of the event.")
    # What follows an answer must already know which ones are the person's own.
    filling.draft.trail += [name for name in news if name not in filling.draft.trail]
    await flow.record(filling, news)
    told = [name for name in news if name != "description" and news[name] is not None]
    note = drawing.echo(filling, told) or noted
    replies = [effect for effect in turn.effects[before:] if isinstance(effect, Say)]
    if not replies or len(told) < 2:
        return Stay(note)
    # Between the advice and the next question it would push the advice off the screen.
    if not (news.get("injured") or filling.draft.answers.get("event") == "theft"):
        turn.effects.insert(before, Say(turn.person.id, Screen(lines(_("I have noted:"), note))))
    return Stay()
