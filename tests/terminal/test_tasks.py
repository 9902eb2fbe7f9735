"""Tasks at the prompt."""

from case import Case, control


class AtThePrompt(Case):
    def test_a_task_goes_on_while_the_user_types(self):
        session = self.start("-e", "require tasker.fs  : tick 50 ms 6 7 * . ;")
        session.enter("' tick execute-task")
        session.send("1 ")
        session.expect("42 ")
        self.assertRegex(session.enter("."), "1  ok")

    def test_ctrl_c_brings_the_prompt_back(self):
        for kind in ("tasker.fs", "unix/pthread.fs"):
            for body in ("begin again", "begin pause again", "1000000 ms"):
                with self.subTest(kind=kind, body=body):
                    session = self.start("-e", f"require {kind}  : spin 5 5 * . cr {body} ;")
                    session.send("' spin execute-task join\r")
                    session.expect("25")
                    session.send(control("C"))
                    session.expect("interrupted")
                    session.send("6 7 * .\r")
                    session.expect("42  ok")
