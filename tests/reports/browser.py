"""Drives a real Chromium through its DevTools pipe, with real mouse events and no network."""

import base64
import json
import os
import shutil
import subprocess
import sys

_NAMES = ("chromium", "chromium-browser", "google-chrome")
_FLAGS = (
    *("--headless", "--no-sandbox", "--disable-gpu", "--remote-debugging-pipe", "--window-size=1400,900"),
    *(
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-extensions",
    ),
    "--host-resolver-rules=MAP * ~NOTFOUND",
)


def find_browser():
    return None if sys.platform == "win32" else next(filter(None, map(shutil.which, _NAMES)), None)


class Browser:
    def __init__(self, profile):
        command = [find_browser(), *_FLAGS, f"--user-data-dir={profile}", "about:blank"]
        self._process = subprocess.Popen(  # Chromium listens on descriptor 3 and answers on 4
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", *command],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self._unread, self._last, self._session = b"", 0, {}
        self.events = []
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", **target, flatten=True)
        for domain in ("Page", "Runtime", "Network", "Log"):
            self.call(f"{domain}.enable")

    def call(self, method, **params):
        self._last += 1
        request = {"id": self._last, "method": method, "params": params, **self._session}
        self._process.stdin.write(json.dumps(request).encode() + b"\0")
        self._process.stdin.flush()
        while (message := self._read()).get("id") != self._last:
            self.events.append(message)
        assert "error" not in message, message
        return message["result"]

    def _read(self):
        while b"\0" not in self._unread:
            chunk = os.read(self._process.stdout.fileno(), 1 << 20)
            assert chunk, "the browser ended"
            self._unread += chunk
        message, self._unread = self._unread.split(b"\0", 1)
        return json.loads(message)

    def value(self, expression):
        answer = self.call("Runtime.evaluate", expression=expression, awaitPromise=True, returnByValue=True)
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")

    def open(self, path):
        self.events.clear()
        self.call("Page.navigate", url=path.as_uri())
        while not self.seen("Page.loadEventFired"):
            self.events.append(self._read())
        self.value("""(async () => {
            for (let n = 0; n < 3000 && document.querySelector("canvas") && !document.body.dataset.ready; n++)
                await new Promise((done) => setTimeout(done, 10));
        })()""")
        self.settle()

    def seen(self, method):
        return [event["params"] for event in self.events if event.get("method") == method]

    def settle(self):
        self.value("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")

    def drag(self, selector, dx=0, dy=0):
        """From the middle of an element; a click if it goes nowhere."""
        x, y = self.value(f"""(() => {{
            const found = document.querySelector({json.dumps(selector)});
            found.scrollIntoView({{block: "nearest"}});
            const box = found.getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2];
        }})()""")
        for kind, share in (("mousePressed", 0), *[("mouseMoved", 1)] * bool(dx or dy), ("mouseReleased", 1)):
            at = {"x": x + share * dx, "y": y + share * dy}
            self.call("Input.dispatchMouseEvent", type=kind, button="left", buttons=1, clickCount=1, **at)
        self.settle()

    def canvas(self, name):
        """As PNG."""
        return base64.b64decode(self.value(f"document.getElementById('{name}').toDataURL()").split(",")[1])

    def close(self):
        self._process.stdin.close()  # which Chromium takes as the sign to end
        self._process.wait(30)
        self._process.stdout.close()
