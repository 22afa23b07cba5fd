"""The commands design doping and design choose."""
from program import ProgramTest

SHORT = ["frame.bits=48", "code.type=none", "receiver.iterations=1"]
DOPING = ["design", "doping", *SHORT, "mapping.name=qam4-antigray", "--fer", "0.3", "-o", "out.ini"]
CHOOSE = ["design", "choose", "bpsk.ini", "qam16-gray.ini", "qam4-gray.ini", *SHORT, "channel.type=rayleigh",
          "channel.blocks=1", "--outage", "0.15"]


class Doping(ProgramTest):
    def test_the_written_link_meets_the_target_in_sim(self):
        found = self.result(*DOPING, "--plot", "curve.svg")
        self.assertEqual(found["doping_share"], min(found["curve"], key=lambda row: row["needed_ebn0_db"])["share"])
        self.assertEqual(found["chosen"]["mapping.doping"], "qam4-gray")
        again = self.result("sim", "out.ini", "--esn0", str(found["esn0_db"]), "--frames", "4000", "--seed", "7")
        self.assertAlmostEqual(again["points"][0]["fer"], 0.3, delta=0.08)
        self.assertIn("Doping share", (self.folder / "curve.svg").read_text())

    def test_threads_change_nothing(self):
        self.assertEqual(self.result(*DOPING, "--threads", "1"), self.result(*DOPING, "--threads", "3"))

    def test_named_mappings_need_no_share(self):
        for share in "", "0":
            found = self.result(*DOPING, "mapping.doping=bpsk,qam4-gray", "mapping.doping_share=" + share)
            self.assertEqual([float(part) for part in found["chosen"]["mapping.doping_share"].split()],
                             [found["doping_share"] / 2] * 2)


class Choose(ProgramTest):
    def setUp(self):
        super().setUp()
        for name in "bpsk", "qam4-gray", "qam16-gray":
            (self.folder / f"{name}.ini").write_text(f"[mapping]\nname = {name}\n")

    def test_the_chosen_link_is_written_with_the_overrides(self):
        found = self.result(*CHOOSE, "--esn0", "18", "-o", "out.ini")
        self.assertEqual(found["chosen_link"], "qam4-gray.ini")
        self.assertEqual([row["link_efficiency"] for row in found["links"]], [1, 4, 2])
        again = self.result("sim", "out.ini", "--esn0", "18", "--frames", str(found["frames"]))
        # In 48 bits, one error is a BER above 1e-2.
        self.assertAlmostEqual(again["points"][0]["fer"], found["links"][2]["link_outage"])

    def test_a_refusal_touches_no_file(self):
        before = self.files()
        self.assert_refused([*CHOOSE, "--esn0", "0", "-o", "out.ini"], "no link meets")
        self.assert_refused([*CHOOSE, "--esn0", "18", "-o", "qam4-gray.ini"], "qam4-gray.ini")
        self.assertEqual(self.files(), before)
