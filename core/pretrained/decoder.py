"""Whisper's decoder: how likely a text is, given the sound and the words before it."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.padding import attention_bias
from difon.core.pretrained.runtime import Session, read_converted
from difon.core.pretrained.tokens import Tokenizer, Tokens
from difon.core.support.arrays import Floats
from difon.core.support.cancellation import checkpoint

_PROMPT_TOKENS = 12  # the last few words; each costs as much time as one of the text
_TOKENS_PER_FRAME = 0.25  # of 20 ms: faster than anybody speaks


class Decoder:
    def __init__(self, model: PretrainedModel) -> None:
        self.tables, graphs = read_converted(model.decoder_path, "upper_encoder", "graph")
        self.session, self.upper_encoder = Session(graphs.pop()), Session(graphs.pop())
        self.tokenizer = Tokenizer(self.tables["tokens"])


class Transcription:
    """One utterance. Texts are kept as a prefix tree of tokens, so none is run through the decoder twice."""

    def __init__(self, decoder: Decoder, hidden: Floats, language_code: str, before: str = "") -> None:
        self._decoder, self._tokenizer, tables = decoder, decoder.tokenizer, decoder.tables
        self._bias = attention_bias(tables["cross_padding"].shape[3], len(hidden))
        heard = decoder.upper_encoder(hidden, self._bias, *tables["upper_padding"])
        self._heard = [
            np.concatenate(both, axis=2, dtype=np.float32)
            for both in zip(tables["cross_padding"], heard, strict=True)
        ]
        self._most_tokens = 4 + round(_TOKENS_PER_FRAME * len(hidden))
        prompt = self._tokenizer.encode(before)[-_PROMPT_TOKENS:]
        self._opening = self._tokenizer.controls("startofprev") + prompt if prompt else ()
        self._opening += self._tokenizer.controls(
            "startoftranscript", language_code, "transcribe", "notimestamps"
        )
        self._memory: list[Floats] = [each[:, :, :0] for each in self._heard]
        self._rows: dict[Tokens, int] = {}  # each prefix's place in the memory
        self._next: list[Floats] = []  # for each, the log probabilities of the token after it

    def best_text(self) -> str:
        """By greedy search."""
        tokens = self._opening
        for _ in range(self._most_tokens):
            self._run([tokens])
            if (token := int(self._next[self._rows[tokens]].argmax())) == self._tokenizer.end:
                break
            tokens += (token,)
        return self._tokenizer.decode(tokens[len(self._opening) :])

    def log_probabilities(self, texts: Sequence[str], finished: Sequence[bool]) -> Floats:
        """Of each text as the beginning of what is said; or as all of it, with any closing sign.

        Where a text has no sign between two words, it is not charged for the one that Whisper would put
        there.
        """
        tokenizer, start = self._tokenizer, len(self._opening)
        sequences = [self._opening + tokenizer.encode(text) for text in texts]
        self._run([tokens if ends else tokens[:-1] for tokens, ends in zip(sequences, finished, strict=True)])
        totals = np.zeros(len(texts))
        for index, (tokens, ends) in enumerate(zip(sequences, finished, strict=True)):
            for place in range(start, len(tokens) + ends):
                following = self._next[self._rows[tokens[:place]]]
                sign = np.logaddexp.reduce(following[tokenizer.signs])
                if place == len(tokens):
                    totals[index] += np.logaddexp(sign, following[tokenizer.end])
                elif tokens[place] in tokenizer.signs:
                    totals[index] += following[tokens[place]]
                else:
                    totals[index] += following[tokens[place]] - np.log1p(-0.99 * np.exp(sign))
        return totals

    def _run(self, sequences: Sequence[Tokens]) -> None:
        """All the new prefixes in one pass, each attending only to its own."""
        prefixes = (tokens[:length] for tokens in sequences for length in range(1, len(tokens) + 1))
        new = [prefix for prefix in dict.fromkeys(prefixes) if prefix not in self._rows]
        if not new:
            return
        checkpoint()
        self._rows |= {prefix: len(self._rows) + row for row, prefix in enumerate(new)}
        mask = np.full((len(new), len(self._rows)), -1e4)
        for row, prefix in enumerate(new):
            mask[row, [self._rows[prefix[:length]] for length in range(1, len(prefix) + 1)]] = 0
        tables = self._decoder.tables
        rows = tables["embeddings"][[prefix[-1] for prefix in new]]
        rows = rows + tables["positions"].take([len(prefix) - 1 for prefix in new], axis=0, mode="clip")
        following, *memory = self._decoder.session(rows, mask, self._bias, *self._memory, *self._heard)
        self._next += list(following)
        self._memory = [np.concatenate(both, axis=2) for both in zip(self._memory, memory, strict=True)]


@cache
def load_decoder(model: PretrainedModel) -> Decoder:
    return Decoder(model)
