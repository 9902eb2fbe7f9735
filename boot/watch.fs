\ Watching the compiler and running words.
