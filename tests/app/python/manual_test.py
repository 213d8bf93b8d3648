"""Runs the manual's examples, one after another as a reader would."""

import contextlib
import importlib.util
import io
import re
import unittest
from pathlib import Path
from typing import Any

EXAMPLES = re.findall(
    r"```python\n(.*?)```", Path("docs/python.md").read_text("utf-8"), re.S
)


class ManualTest(unittest.TestCase):
    def test_each_example_prints_what_its_comments_say(self) -> None:
        self.assertGreaterEqual(len(EXAMPLES), 5)
        names: dict[str, Any] = {}
        for example in EXAMPLES:
            with self.subTest(example=example):
                if "gymnasium" in example and not importlib.util.find_spec("gymnasium"):
                    self.skipTest("Gymnasium is not installed")
                with contextlib.redirect_stdout(io.StringIO()) as printed:
                    exec(example, names)
                promised = re.findall(r"^print.*  # (.*)", example, re.M)
                self.assertEqual(printed.getvalue().splitlines(), promised)


if __name__ == "__main__":
    unittest.main()
