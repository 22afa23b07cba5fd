"""Example links, called by name."""
from program import ProgramTest

RUN = ["frame.bits=1000", "--esn0", "3", "--frames", "1"]


class Examples(ProgramTest):
    def test_a_name_and_the_manuals_path_give_the_same_link_without_a_note(self):
        by_name, by_path = (self.bicmid("sim", name, *RUN, "--format", "json")
                            for name in ("extended", "examples/links/extended.ini"))
        for done in (by_name, by_path):
            self.assertIn(b"qam4-em5", done.stdout)
            self.assertEqual(done.stderr, b"")

    def test_a_missing_file_that_an_example_replaces_is_pointed_out(self):
        self.assertIn(b"there is no file extended.ini here", self.bicmid("sim", "extended.ini", *RUN).stderr)

    def test_the_users_file_comes_first(self):
        (self.folder / "extended").write_text("[code]\ntype = none\n[mapping]\nname = psk8-gray\n")
        self.assertIn("psk8-gray", self.result("sim", "extended", *RUN)["link"])

    def test_a_folder_does_not_hide_an_example(self):
        (self.folder / "extended").mkdir()
        self.assertIn("qam4-em5", self.result("sim", "extended", *RUN)["link"])

    def test_several_names_may_follow_each_other(self):
        output = self.bicmid("sim", "uncoded", "extended", *RUN).stdout
        self.assertIn(b"mapping.name=bpsk", output)
        self.assertIn(b"mapping.name=qam4-em5", output)

    def test_a_path_or_an_unknown_name_is_no_example(self):
        for name in ("./extended.ini", "extendedd"):
            self.assert_refused(["sim", name, *RUN], name)

    def test_a_wrong_name_leads_to_the_nearest_or_to_the_list(self):
        self.assert_refused(["sim", "extendd", *RUN], 'did you mean "extended"')
        self.assert_refused(["sim", "rate-2", *RUN], 'did you mean "ladder/rate-2"')
        self.assert_refused(["sim", "satellite", *RUN], "bicmid --help links")
