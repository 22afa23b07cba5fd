"""Help, and the one line that a bad argument gets."""
import re

from program import UNCODED, ProgramTest


class Usage(ProgramTest):
    def test_version_is_that_of_the_results(self):
        version = self.result("sim", *UNCODED, "--esn0", "0", "--frames", "1")["library_version"]
        self.assertIn(f"bicmid {version} ", self.bicmid("--version").stdout.decode())

    def test_every_listed_command_has_help(self):
        listing = self.bicmid("--help").stdout.decode().split("Commands:\n")[1].split("\n\n")[0]
        commands = re.findall(r"^  (\w+(?: \w+)?)  ", listing, re.MULTILINE)
        self.assertLessEqual({"sim", "tx", "rx"}, set(commands))
        for command in commands:
            page = self.bicmid(*command.split(), "--help").stdout.decode()
            self.assertIn(f"usage: bicmid {command} ", page)
            self.assertIn("--plot" if command == "plot" else "--format", page)

    def test_design_alone_lists_its_kinds(self):
        for words in ["design", "--help"], ["--help", "design"]:
            listed = re.findall(r"^  design (\w+)", self.bicmid(*words).stdout.decode(), re.MULTILINE)
            self.assertEqual(listed, ["link", "degrees", "labeling", "doping", "subcarriers", "choose"])

    def test_a_wrong_snr_is_refused_before_the_link_is_built(self):
        unbuildable = [*UNCODED, "mapping.name=none-such"]
        self.assert_refused(["sim", *unbuildable, "--ebn0", "500"], "--ebn0", "between")
        self.assert_refused(["sim", *unbuildable, "--ebn0", "1", "--esn0", "1"], "not both")
        self.assert_refused(["exit", *unbuildable, "--ebn0", "1,2"], "one SNR")
        self.assert_refused(["sim", *UNCODED, "mapping.name=qam16-gray", "--ebn0", "199"], "Es/N0 of 205")

    def test_esn0_is_not_offered_as_a_spelling_of_ebn0(self):
        self.assert_refused(["design", "link", "--ebn0", "1"], "--esn0, which is higher")

    def test_help_lists_keys_and_mappings(self):
        self.assertIn(b"mapping.accumulator", self.bicmid("--help", "keys").stdout)
        self.assertIn(b"qam4-em5\n", self.bicmid("--help", "mappings").stdout)

    def test_a_wrong_command_or_link_is_named(self):
        self.assert_refused([], "--help")
        self.assert_refused(["sin"], '"sin"', '"sim"')
        self.assert_refused(["sim", "--esn0", "1"], "link file")
        self.assert_refused(["sim", "absent.ini", "--esn0", "1"], "absent.ini")
        (self.folder / "bad.ini").write_text("[frame]\nbitz = 10\n")
        self.assert_refused(["sim", "bad.ini", "--esn0", "1"], "bad.ini:2", "bits")

    def test_a_wrong_argument_is_named(self):
        cases = {
            "": "--esn0",
            "--esno 1": "did you mean --esn0",
            "--esn0": "needs a value",
            "--esn0 --frames 1": "needs a value",
            "--esn0 1 --esn0 2": "twice",
            "--esn0 1 --ebn0 1": "not both",
            "--esn0 nan": '"nan"',
            "--esn0 1dB": '"1dB"',
            "--esn0 1e9": "between",
            "--esn0 ,": "no number",
            "--esn0 0:0:1": "never",
            "--esn0 3:1:0": "never",
            "--esn0 0:3:0.5": "first:step:last",
            "--esn0 0:1:2:3": "three parts",
            "--esn0 0:1e-300:1": "more than",
            "--esn0 1 --frames 0": "--frames",
            "--esn0 1 --frames -1": "--frames",
            "--esn0 1 --frames 1.5": "--frames",
            "--esn0 1 --seed 99999999999999999999": "--seed",
            "--esn0 1 --threads 1e6": "--threads",
            "--esn0 1 --format xml": "table, csv, json",
            "--esn0 1 --plot a.gif": ".png",
            "--esn0 1 a.ini b.ini": '"b.ini"',
            "--esn0 0-5": "a range 0:0.25:3",
            "esn0=1": "write --esn0",
            "--esn0 1 seed=2": "write --seed",
            "--esn0 1 iterations=3": '"code.iterations" or "receiver.iterations"',
            "--esn0 1 --iterations 3": "code.iterations=VALUE or receiver.iterations=VALUE",
            "--esn0 1 channel.paths=3": "the default; set channel.type",
            "--esn0 1 -o curve.PNG": "--plot curve.PNG",
            "--snr 1": "--esn0 or --ebn0",
            "--esn0 1 --frame.bits=9": "frame.bits=VALUE",
            "a.ini --esn0 0 1": "join a list",
            "a.ini --esn0 1 frame.bits = 9": "without spaces",
            "--esn0 1 mapping.name=QPSK": '"qam4-gray"',
            "--esn0 1 mapping.name=qpsk-gray": '"qam4-gray"',
            "--esn0 1 mapping.name=QPSK_anti-Gray": '"qam4-antigray"',
            "--esn0 1 mapping.name=bpsk-gray": '"bpsk"',
            "--esn0 1 mapping.name=16QAM": '"qam16-gray"',
            "--esn0 1 mapping.name=qam64": '"qam64-gray"',
            "--esn0 1 mapping.name=8-psk-sp": '"psk8-sp"',
            "--esn0 1 mapping.name=16apsk": '"apsk16-dvbs2"',
            "--esn0 1 frame.bitz=1": "frame.bitz",
            "--esn0 1 mapping.name=qam16-grey": "qam16-gray",
        }
        for words, named in cases.items():
            with self.subTest(words):
                self.assert_refused(["sim", *UNCODED, *words.split()], named)

    def test_a_file_without_its_option_is_told_where_to_go(self):
        self.assert_refused(["tx", "link.ini", "photo.jpg"], '"photo.jpg"', "--input")

    def test_the_name_of_the_results_sets_their_format_unless_one_is_given(self):
        cases = [("r.JSON", [], "{"), ("r.csv", [], "esn0_db,"), ("r.txt", [], "#"),
                 ("r.csv", ["--format", "json"], "{")]
        for name, more, start in cases:
            self.bicmid("sim", *UNCODED, "--esn0", "0", "--frames", "1", "-o", name, *more)
            self.assertEqual((self.folder / name).read_text()[:len(start)], start)

    def test_results_serve_as_the_link_of_another_run(self):
        run = ["--esn0", "0", "--frames", "2"]
        self.bicmid("sim", *UNCODED, *run, "-o", "r.json")
        self.assertEqual(self.result("sim", "r.json", *run)["points"][0]["bit_errors"],
                         self.result("sim", *UNCODED, *run)["points"][0]["bit_errors"])
        (self.folder / "other.json").write_text("{}")
        self.assert_refused(["sim", "other.json", *run], "other.json", '"link"')

    def test_results_in_another_format_are_told_to_be_json(self):
        self.bicmid("sim", *UNCODED, "--esn0", "0", "--frames", "1", "-o", "r.csv")
        self.assert_refused(["sim", "r.csv", "--esn0", "0"], "r.csv", "-o FILE.json")
        self.assert_refused(["plot", "r.csv", "--plot", "a.png"], "r.csv", "-o FILE.json")

    def test_a_mapping_in_place_of_the_link_is_told_its_key(self):
        self.assert_refused(["capacity", "qam16-gray"], "mapping.name=qam16-gray")
        (self.folder / "points.txt").write_text("1 1\n-1 -1\n")
        self.assert_refused(["mapping", "points.txt"], "mapping.file")

    def test_no_output_replaces_the_link_or_another_output(self):
        text = "\n".join(UNCODED)
        (self.folder / "link.ini").write_text(text)
        self.assert_refused(["sim", "link.ini", "--esn0", "0", "-o", "./link.ini"], "link file")
        self.assert_refused(["tx", "link.ini", "-i", "-", "-o", "link.ini"], "link file")
        self.assert_refused(["sim", "link.ini", "--esn0", "0", "-o", "a.png", "--plot", "a.png"], "plot")
        self.assertEqual((self.folder / "link.ini").read_text(), text)

    def test_a_line_break_in_an_argument_leaves_the_error_one_line(self):
        self.assert_refused(["sim", *UNCODED, "--esn0", "1", "--format", "a\nb"], "a b")
