"""What recordings are called. Their content, not their name, decides how they are read."""

SOUND_SUFFIXES = (
    *("wav", "wave", "w64", "rf64", "flac", "ogg", "oga", "opus", "mp3", "mp2", "aif", "aiff", "aifc", "au"),
    *("caf", "m4a", "m4b", "aac", "amr", "awb", "3gp", "3gpp", "3g2", "3ga", "webm", "weba", "mka", "wma"),
    *("mp4", "mov", "mkv", "avi", "wmv", "asf", "ac3", "wv"),
)
SOUND_PATTERNS = " ".join(f"*.{suffix}" for suffix in SOUND_SUFFIXES)  # for a file dialog
