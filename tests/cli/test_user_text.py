"""Results and numbers as people save and paste them, and users' text, which must stay text."""
import csv
import io
import json
import shlex
import shutil
import unittest
from xml.etree import ElementTree

from program import UNCODED, ProgramTest, counts

RUN = ["--esn0", "0", "--frames", "2"]
TEXTS = ["=1+1", "|touch marker", "<touch marker", "`touch marker` $(touch marker)", "a\"b 'c' \\ \\n \\101 \\",
         "a_b^2 {x} ~a @x &{y} 5%d #1;", "&amp; &#x41; &#x; <b> ]]>", "\\U+221E", "one\ntwo", "\u00fc\u221e 12 007"]


class Input(ProgramTest):
    def test_results_read_the_same_in_every_encoding(self):
        name = "\u00fc\U0001F4E1.mod"
        (self.folder / name).write_text("1\n-1\n")
        first = self.result("sim", *UNCODED, "mapping.name=", "mapping.file=" + name, *RUN)
        text = json.dumps(first, indent=2, ensure_ascii=False).replace("\n", "\r\n")
        for encoding in "utf-8", "utf-16-le", "utf-16-be":
            for mark in "", "\ufeff":
                with self.subTest(encoding=encoding, mark=mark):
                    (self.folder / "r.json").write_bytes((mark + text).encode(encoding))
                    again = self.result("sim", "r.json", *RUN)
                    self.assertEqual((again["link"], counts(again)), (first["link"], counts(first)))
        if shutil.which("gnuplot"):
            self.bicmid("plot", "r.json", "--plot", "r.svg")

    def test_a_link_file_in_utf_16_may_name_any_file_but_not_end_in_half_a_character(self):
        name = "\U0001F4E1.mod"
        (self.folder / name).write_text("1\n-1\n")
        text = f"[mapping]\nfile = {name}\n".encode("utf-16")
        (self.folder / "a.ini").write_bytes(text)
        self.assertAlmostEqual(self.result("mapping", "a.ini")["harmonic_after"], 4)
        (self.folder / "a.ini").write_bytes(text[:-1])
        self.assert_refused(["mapping", "a.ini"], "a.ini", "middle of a character")

    def test_results_that_leave_the_link_in_doubt_are_refused(self):
        result = self.result("sim", *UNCODED, *RUN)
        cases = {json.dumps({**result, "format_version": 2}): "format version 2",
                 json.dumps([result, result]): "2 results",
                 json.dumps(result)[:-1] + ', "link": ""}': "duplicate"}
        for text, named in cases.items():
            (self.folder / "r.json").write_text(text)
            self.assert_refused(["sim", "r.json", *RUN], "r.json", named)

    def test_pasted_lists_read_as_meant(self):
        for text in ("[-1, 0.5, 2]", "\u22121 5e\u22121\u00a02", "\u20131 : 1.5 : 2", "array([-1. ,  0.5,\n 2. ])",
                     "[-1;0.5;2]", "(-1,0.5,2)"):
            points = self.result("sim", *UNCODED, "--frames", "1", "--esn0", text)["points"]
            self.assertEqual([point["esn0_db"] for point in points], [-1, 0.5, 2], text)

    def test_ambiguous_numbers_are_refused(self):
        for text in "0,5 1,5", "0,5;1,5", "0:0,5:10", "0,05", "-0,5":
            self.assert_refused(["sim", *UNCODED, "--esn0", text], "may part two values")
        self.assert_refused(["sim", *UNCODED, "--esn0", "\u2212-3"], "not a finite number")
        self.assert_refused(["sim", *UNCODED, "--esn0", "0", "--frames", "100.000"], "thousands")
        self.assert_refused(["sim", *UNCODED, *RUN, "--seed", ""], "--seed")


class Output(ProgramTest):
    def write_link(self, text):
        """Returns a link file of this name, in a folder of this name."""
        folder = self.folder / text
        folder.mkdir()
        (folder / "points").write_text("1\n-1\n")
        (folder / text).write_text("frame.bits = 100\ncode.type = none\nmapping.file = points\n")
        return str(folder / text)

    def test_names_and_paths_stay_text_in_json_csv_and_link_files(self):
        for text in TEXTS:
            with self.subTest(text):
                link = self.write_link(text)
                self.bicmid("sim", link, *RUN, "-o", "r.json")
                result = json.loads((self.folder / "r.json").read_bytes())
                self.assertEqual(result["name"], text)
                self.assertEqual(counts(self.result("sim", "r.json", *RUN)), counts(result))
                [row] = csv.DictReader(io.StringIO(self.bicmid("sim", link, *RUN, "--format", "csv").stdout.decode()))
                self.assertEqual(row["name"], "'" * text.startswith("=") + text)
                self.assertEqual(counts(self.result("sim", *shlex.split(row["link"]), *RUN)), counts(result))
                table = self.bicmid("sim", link, *RUN).stdout.splitlines()
                self.assertEqual(sum(not line.startswith(b"#") for line in table), 1)

    @unittest.skipUnless(shutil.which("gnuplot"), "gnuplot is not installed")
    def test_titles_and_legends_stay_text(self):
        result = self.bicmid("sim", *UNCODED, *RUN, "--format", "json").stdout
        for text in TEXTS:
            with self.subTest(text):
                (self.folder / (text + ".json")).write_bytes(result)
                self.bicmid("plot", text + ".json", "--title", text, "--plot", text + ".svg")
                elements = ElementTree.parse(self.folder / (text + ".svg")).iter("{http://www.w3.org/2000/svg}text")
                shown = ["".join(element.itertext()).strip().replace("\u200b", "") for element in elements]
                self.assertIn(text.replace("\n", " "), shown)
                self.assertIn(text.replace("\n", " ") + ": BER", shown)
        self.assertNotIn("marker", self.files())
