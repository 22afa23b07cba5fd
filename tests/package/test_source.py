"""The source archive, built inside another project. The build is then installed and deleted, with its source."""
import shutil
import tarfile
import unittest

from consumers import BUILD, CMAKE, CPACK, LIBRARIES, SOURCE, Consumers, build_and_run_consumer, run, scratch_folder


def commit(folder):
    run("git", "init", "--initial-branch=main", cwd=folder)
    run("git", "add", "--all", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false",
        "commit", "--message=Import", cwd=folder)


class Source(Consumers, unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = scratch_folder(cls)
        cls.prefix = cls.scratch / "prefix"
        work = cls.scratch / "work"
        work.mkdir()
        run(CPACK, "--config", BUILD / "CPackSourceConfig.cmake", "-B", work, cwd=work)
        archive, = work.glob("libbicmid-*.tar.gz")
        with tarfile.open(archive) as members:
            cls.archived = {member.name.partition("/")[2] for member in members if not member.isdir()}
        run(CMAKE, "-E", "tar", "xf", archive, cwd=work)
        repository = work / archive.name[:-len(".tar.gz")]
        commit(repository)

        # Both ways use the same folders, so the library is compiled once, and without optimisation.
        build = work / "build"
        options = [f"-DBICMID_WITH_{name}={used}" for name, used in LIBRARIES.items()]
        options += ["-GNinja"] if shutil.which("ninja") else []
        cls.fetched = build_and_run_consumer(cls.scratch, build, f"-DURL={repository.as_uri()}", *options,
                                             "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_C_FLAGS_DEBUG=")
        for program in build.glob("with_*"):
            program.unlink()
        cls.added = build_and_run_consumer(cls.scratch, build, "-DURL=", f"-DFOLDER={build}/_deps/bicmid-src")
        cls.built_program = (build / "_deps" / "bicmid-build" / "bicmid").exists()
        run(CMAKE, "--install", build, "--prefix", cls.prefix)
        shutil.rmtree(work)

    @unittest.skipUnless((SOURCE / ".git").exists(), "this is no git checkout")
    def test_archive_holds_every_tracked_file(self):
        tracked = {name for name in run("git", "ls-files", cwd=SOURCE).splitlines() if (SOURCE / name).exists()}
        self.assertEqual(tracked - self.archived, set())

    def test_archive_holds_no_build_and_no_history(self):
        self.assertEqual([name for name in self.archived if name.startswith(".git/") or "CMakeCache" in name], [])

    def test_fetch_content_links_both_libraries(self):
        self.assertEqual(self.fetched, ["LLRs 2 -4\n"] * 2)

    def test_add_subdirectory_links_both_libraries(self):
        self.assertEqual(self.added, ["LLRs 2 -4\n"] * 2)

    def test_another_project_builds_the_library_alone(self):
        self.assertFalse(self.built_program)
