from io import BytesIO

import pytest
from aiohttp import FormData
from aiohttp.test_utils import TestClient, TestServer
from PIL import Image

from bot.demo.page.server import ChatPage
from bot.demo.telegram import Telegram


@pytest.fixture
def page():
    return ChatPage(Telegram(), [], notice=None)


@pytest.fixture
async def client(page):
    async with TestClient(TestServer(page.app())) as client:
        yield client


def sent(page):
    return page.people["customer"].chat.messages


def form(*files):
    data = FormData()
    for name, content in files:
        data.add_field("file", content, filename=name)
    return data


def png(width, height):
    buffer = BytesIO()
    Image.new("RGBA", (width, height)).save(buffer, "PNG")
    return buffer.getvalue()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example:80"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
async def test_other_sites_are_refused(client, page, headers):
    assert (await client.post("/chats/customer", json={"say": "a"}, headers=headers)).status == 403
    assert (await client.get("/live", headers=headers)).status == 403
    assert sent(page) == []


@pytest.mark.parametrize("body", ["", "[]", '{"say": 1}', '{"sample": "cat"}'])
async def test_a_malformed_action_is_refused(client, body):
    assert (await client.post("/chats/customer", data=body)).status == 400


async def test_a_long_text_is_split_as_a_client_splits_it(client, page):
    await client.post("/chats/customer", json={"say": "ї" * 5000})
    assert [len(message.text) for message in sent(page)] == [4096, 904]


async def test_pictures_go_as_albums_of_ten_and_the_rest_as_files(client, page):
    files = [("a.png", png(2560, 640))] + [("b.png", png(8, 8))] * 10
    odd = [("notes.png", b"not a picture"), ("strip.png", png(210, 10))]
    await client.post("/chats/customer/photos", data=form(*files, *odd))
    messages = sent(page)
    assert [message.file.kind for message in messages] == ["document"] * 2 + ["photo"] * 11
    assert ["media_group_id" in message.extra for message in messages[2:]] == [True] * 10 + [False]
    assert messages[2].file.details == {"width": 1280, "height": 320}


async def test_an_empty_file_is_explained(client):
    response = await client.post("/chats/customer/files", data=form(("a.txt", b"")))
    assert "порожніх" in await response.text()


async def test_an_uploaded_page_is_only_ever_downloaded(client, page):
    await client.post("/chats/customer/files", data=form(("a.html", b"<h1>")))
    response = await client.get(f"/files/{sent(page)[0].file.id}")
    assert response.content_type == "application/octet-stream"
    assert response.headers["Content-Disposition"].startswith("attachment")
