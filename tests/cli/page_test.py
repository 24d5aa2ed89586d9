"""`quartics audit --html`, as a browser shows it. $QUARTICS is the command."""
import html
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

NAMES = ("chromium", "chromium-browser", "google-chrome",
         "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
BROWSER = next(filter(None, map(shutil.which, NAMES)), None)
NAME = "<script>x=1<\\script><img src=x onerror='x=1'>&amp; [a](b).txt"

# The page has no script of its own, so this one measures it from outside a frame.
MEASURE = """<script>
function measure(frame) {
  const page = frame.contentDocument, all = selector => [...page.querySelectorAll(selector)];
  const box = element => element.getBoundingClientRect();
  const inside = (a, b) => a.right > b.left && a.left < b.right && a.bottom > b.top && a.top < b.bottom;
  document.body.textContent = JSON.stringify({
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    foreign: all('script, img, iframe, object').length,
    outside: all('[href], [src]').map(e => e.getAttribute('href') || '')
      .filter(to => !to.startsWith('data:') && !(to[0] == '#' && page.getElementById(to.slice(1)))),
    rows: all('tbody tr').map(row => [...row.cells].map(cell => cell.textContent.trim())),
    captions: all('figcaption').map(e => e.textContent),
    notes: all('article:not(.erratum) .note').map(e => e.textContent.length),
    unmarked: all('figure svg').filter(e => !inside(box(e.querySelector('.mark')), box(e))).length,
    unnamed: all('figure').filter(e => !e.querySelector('.object') || !e.querySelector('svg .name')).length,
    untypeset: all('.note :is(p, li), .key, dd').filter(e =>
      [...e.childNodes].some(node => node.nodeType == Node.TEXT_NODE && /[\\^_]/.test(node.data))).length,
    terms: all('a.term').length,
    errata: all('.erratum').map(entry => {
      const [printed, corrected] = [...entry.querySelectorAll('li')].slice(1, 3);
      return [entry.id, printed.firstChild.textContent, corrected.firstChild.textContent,
              box(printed).top == box(corrected).top && box(printed).right <= box(corrected).left];
    })});
}
</script>"""


def shown(page, width, folder):
    frame = f'<iframe width={width} onload="measure(this)" srcdoc="{html.escape(page)}"></iframe>'
    (folder / "frame.html").write_text(f"<meta charset=utf-8>{MEASURE}<body>{frame}", encoding="utf-8")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
             "--disable-background-networking", "--disable-component-update",
             f"--user-data-dir={folder}/profile", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
    dom = subprocess.run([BROWSER, *flags, "--dump-dom", (folder / "frame.html").as_uri()], check=True,
                         capture_output=True, encoding="utf-8", timeout=300).stdout
    return json.loads(html.unescape(re.search("<body>(.*)</body>", dom, re.S)[1]))


class Page(unittest.TestCase):
    def test_shows_the_audit_at_desk_and_phone_widths(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / NAME).write_text("0 0 0 0 0 0 0\n" * 7)
        done = subprocess.run([os.environ["QUARTICS"], "audit", NAME, "--html", "a.html", "--format", "json"],
                              cwd=folder, check=True, capture_output=True)
        statements = json.loads(done.stdout)["statements"]
        for width in (1280, 360):
            seen = shown((folder / "a.html").read_text(encoding="utf-8"), width, folder)
            self.assertEqual([seen[key] for key in ("overflow", "foreign", "outside", "unmarked")],
                             [0, 0, [], 0])
            self.assertEqual([seen["unnamed"], seen["untypeset"], seen["terms"] > 100], [0, 0, True])
            self.assertEqual([(row[0], row[2], row[3].replace(",", "")) for row in seen["rows"]],
                             [(each["id"], each["verdict"], str(each["instances"])) for each in statements])
            self.assertEqual([row[0] for row in seen["rows"] if row[5] == "never"],
                             [each["id"] for each in statements if each.get("at_risk") == 0])
            self.assertGreater(min(seen["notes"]), 200)
            self.assertGreaterEqual(sum(NAME in caption for caption in seen["captions"]),
                                    sum(each["instances"] > 0 for each in statements))
            self.assertCountEqual(seen["errata"],
                                  [[f"E{k}", "Printed.", "Correction.", True] for k in range(1, 34)])


if __name__ == "__main__":
    if not BROWSER:
        print("there is no chromium")
        sys.exit(77)
    unittest.main()
