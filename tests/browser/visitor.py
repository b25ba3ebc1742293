"""One of the page's chats, used as a visitor uses it."""

from contextlib import asynccontextmanager

from playwright.async_api import expect

PHONE = {"width": 375, "height": 740}
DESKTOP = {"width": 1280, "height": 800}
WAIT_MILLISECONDS = 30_000

expect.set_options(timeout=WAIT_MILLISECONDS)


class Visitor:
    def __init__(self, page, seat):
        self.page = page
        self.root = page.locator(f"#{seat}")
        self.answers = self.root.locator(".theirs")
        self.sent = self.root.locator(".mine")

    def button(self, label):
        return self.root.get_by_role("button", name=label).last

    async def says(self, text):
        await self.root.get_by_role("textbox").fill(text)
        await self.root.get_by_role("textbox").press("Enter")

    async def taps(self, label):
        await self.button(label).click()

    async def chooses(self, label):
        await self.root.get_by_role("dialog").get_by_role("button", name=label).click()

    async def attaches(self, *choices):
        await self.root.locator(".attach").click()
        for label in choices:
            await self.chooses(label)

    async def uploads(self, choice, files):
        async with self.page.expect_file_chooser() as chooser:
            await self.attaches(choice)
        await (await chooser.value).set_files(files)

    async def sees(self, text):
        await expect(self.answers.filter(has_text=text).last).to_be_visible()

    async def downloads(self, name):
        async with self.page.expect_download() as started:
            await self.root.get_by_role("link", name=name).last.click()
        download = await started.value
        return download.suggested_filename, (await download.path()).read_bytes()


@asynccontextmanager
async def open_page(browser, address, viewport=DESKTOP):
    """An error in the page's scripts fails the test."""
    page = await browser.new_page(viewport=viewport)
    page.set_default_timeout(WAIT_MILLISECONDS)
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    await page.goto(address)
    await expect(page.locator("#customer .theirs").first).to_be_visible()
    yield page
    await page.close()
    assert errors == []
