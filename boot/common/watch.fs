\ Watching the compiler. The outer loop never sees the tokens that [IF] skips, so the skipper reports them.

' SHOW-SKIPPED IS skipped
