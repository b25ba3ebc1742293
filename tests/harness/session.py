"""An aiogram session that hands calls to the stand-in directly, with no sockets between."""

import json

from bot.demo.telegram import ApiError, Upload
from bot.telegram.client import Transport


class DirectSession(Transport):
    def __init__(self, telegram):
        super().__init__()
        self.telegram = telegram

    async def make_request(self, bot, method, timeout=None):
        files = {}
        parameters = {
            name: prepared
            for name, value in method.model_dump(warnings=False).items()
            if (prepared := self.prepare_value(value, bot=bot, files=files))
        }
        uploads = {name: Upload(file.filename, file.data) for name, file in files.items()}
        try:
            result = self.telegram.call(method.__api_method__, parameters, uploads)
            status, body = 200, {"ok": True, "result": result}
        except ApiError as error:
            status, body = error.code, error.as_json()
        return self.check_response(bot, method, status, json.dumps(body)).result

    async def stream_content(self, url, **_options):
        yield self.telegram.download(url.partition(f"{self.telegram.token}/")[2])

    async def close(self):
        pass
