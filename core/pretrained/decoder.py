"""Whisper's decoder: how likely a text is, given the sound and the words before it."""

import heapq
import math
from collections.abc import Sequence
from functools import cache, cached_property

import numpy as np

from difon.core.pretrained.catalogue import PretrainedModel
from difon.core.pretrained.padding import attention_bias
from difon.core.pretrained.runtime import Session, read_converted
from difon.core.pretrained.speculation import Speculation
from difon.core.pretrained.tokens import Tokenizer, Tokens
from difon.core.support.arrays import Floats

_PROMPT_TOKENS = 12  # the last few words; each costs as much time as one of the text
_TOKENS_PER_FRAME = 0.4  # of 20 ms: faster than anybody speaks, even in Kazakh letters
_LOOP_TOKENS = 5
_BEAM = 4
_STEPS, _TOKENS_A_STEP = 8, 2
_LEAST_TOKEN_NATS, _USUAL_TOKEN_NATS = 0.7, 3.0  # expected of a token that has not been run


class Decoder:
    def __init__(self, model: PretrainedModel) -> None:
        self.tables, graphs = read_converted(model.decoder_path, "upper_encoder", "graph")
        self.session, self.upper_encoder = Session(graphs.pop()), Session(graphs.pop())
        for name in ("upper_padding", "cross_padding"):  # widening them takes as long as a layer
            self.tables[name] = self.tables[name].astype(np.float32)
        self.tokenizer = Tokenizer(self.tables["tokens"])
        self.is_fine_tuned = not model.is_pinned  # or it may be
        self.gains_by_beam = model.gains_by_beam


class Transcription:
    """One utterance. Texts are kept as a prefix tree of tokens, so none is run through the decoder twice."""

    def __init__(self, decoder: Decoder, hidden: Floats, language_code: str, before: str = "") -> None:
        self._decoder, self._tokenizer, tables = decoder, decoder.tokenizer, decoder.tables
        self._bias = attention_bias(len(hidden))
        heard = decoder.upper_encoder(hidden, self._bias, *tables["upper_padding"])
        self._heard = [
            np.concatenate(both, axis=2) for both in zip(tables["cross_padding"], heard, strict=True)
        ]
        self._most_tokens = 4 + round(_TOKENS_PER_FRAME * len(hidden))
        self.gains_by_beam = decoder.gains_by_beam
        self.is_fine_tuned = decoder.is_fine_tuned  # and so has not been trained with prompts
        prompt = () if self.is_fine_tuned else self._tokenizer.encode(before)[-_PROMPT_TOKENS:]
        self._opening = self._tokenizer.controls("startofprev") + prompt if prompt else ()
        self._opening += self._tokenizer.controls(
            "startoftranscript", language_code, "transcribe", "notimestamps"
        )
        self._memory: list[Floats] = [each[:, :, :0] for each in self._heard]
        self._rows: dict[Tokens, int] = {}  # each prefix's place in the memory
        self._next: list[Floats] = []  # for each, the log probabilities of the token after it
        self._sign_chances: list[float] = []

    def best_text(self, draft: str = "") -> str:
        """By greedy search. Several tokens cost little more than one, so a `draft` is checked as it goes."""
        tokens, start, speculation = self._opening, len(self._opening), Speculation(self._tokenizer, draft)
        while len(tokens) - start < self._most_tokens and not _is_looping(tokens[start:]):
            if tokens not in self._rows:
                self._run([tokens + ahead for ahead in speculation.continuations()])
            if (token := int(self._next[self._rows[tokens]].argmax())) == self._tokenizer.end:
                break
            tokens += (token,)
            speculation.follow(token)
        return self._tokenizer.decode(tokens[start:])

    def beam_text(self) -> str:
        """By beam search, for a language that the model is unsure of. Slower, since it takes no draft."""
        opening, end = self._opening, self._tokenizer.end
        live: list[tuple[float, Tokens]] = [(0.0, ())]
        ended: list[tuple[float, Tokens]] = []
        while live and len(ended) < _BEAM and len(live[0][1]) < self._most_tokens:
            self._run([opening + tokens for _, tokens in live])
            longer = []
            for score, tokens in live:
                following = self._next[self._rows[opening + tokens]]
                likeliest = np.argpartition(-following, 2 * _BEAM)[: 2 * _BEAM].tolist()
                longer += [(score + float(following[token]), (*tokens, token)) for token in likeliest]
            kept = heapq.nlargest(_BEAM, (each for each in longer if not _is_looping(each[1])))
            ended += [each for each in kept if each[1][-1] == end]
            live = [each for each in kept if each[1][-1] != end]
        _, best = max(ended or live, key=lambda each: each[0] / len(each[1]), default=(0.0, ()))
        return self._tokenizer.decode(best)

    def closing_sign(self, text: str) -> str:
        """The sign after all that was said: a sentence's last, a comma, or none if the sentence goes on.

        Whisper often ends a text with no sign, finished or not, so that choice is left out of the count.
        """
        tokens = self._tokens_of(text)
        self._run([tokens])
        chances = np.exp(self._next[self._rows[tokens]])
        signs = {self._tokenizer.decode([token]): chances[token] for token in self._tokenizer.signs}
        half = (1 - chances[self._tokenizer.end]) / 2
        if (final := signs["."] + signs["?"] + signs["!"]) > half:
            return max(".?!", key=signs.__getitem__)
        return "," if final + signs[","] > half else ""

    def log_probabilities(self, texts: Sequence[str], finished: Sequence[bool]) -> Floats:
        """Of each text as the beginning of what is said; or as all of it, with any closing sign."""
        sequences = list(map(self._tokens_of, texts, finished))
        self._run([tokens[:-1] for tokens in sequences])
        return np.array([self._upper_bound(tokens)[0] for tokens in sequences])

    def pruned_log_probabilities(
        self, texts: Sequence[str], finished: Sequence[bool], floors: Floats, most_tokens: int
    ) -> Floats:
        """The same, but only an estimate for a text that falls below its floor, or once the tokens run out.

        Most do within a token or two. So the texts advance in steps, those with the most to spare first.
        """
        sequences, most_rows = list(map(self._tokens_of, texts, finished)), len(self._rows) + most_tokens
        bounds, unseen = np.array(list(map(self._upper_bound, sequences))).reshape(-1, 2).T
        for _ in range(_STEPS):
            spare = np.where(unseen, bounds - _LEAST_TOKEN_NATS * unseen - floors, 0)
            live = np.argsort(-spare, kind="stable")[: np.count_nonzero(spare > 0)].tolist()
            room = max(most_rows - len(self._rows), 0) // (2 * _TOKENS_A_STEP)  # half is kept for later steps
            if not (live and room):
                break
            self._run([sequences[i][: min(_TOKENS_A_STEP - 1 - int(unseen[i]), -1)] for i in live[:room]])
            for index in live:
                bounds[index], unseen[index] = self._upper_bound(sequences[index])
        return np.asarray(bounds - _USUAL_TOKEN_NATS * unseen)

    def _upper_bound(self, tokens: Tokens) -> tuple[float, int]:
        """The log probability as far as the decoder has been run, and the number of tokens that are left.

        Where a text has no sign between two words, it is not charged for one that Whisper would put there.
        """
        total = 0.0
        for place, token in enumerate(tokens[len(self._opening) :], len(self._opening)):
            if (row := self._rows.get(tokens[:place])) is None:
                return total, len(tokens) - place
            following, sign = float(self._next[row][token]), self._sign_chances[row]
            if token == self._tokenizer.end:
                total += math.log(sign + math.exp(following) + 1e-30)
            else:
                total += following - (0 if token in self._tokenizer.signs else math.log1p(-0.99 * sign))
        return total, 0

    def _tokens_of(self, text: str, finished: bool = False) -> Tokens:
        own = self._tokenizer.encode(text, after_space=self._opens_with_space)
        return self._opening + own + (self._tokenizer.end,) * finished

    @cached_property
    def _opens_with_space(self) -> bool:
        """Whisper's texts do, but those that it is fine-tuned on mostly do not."""
        if not self.is_fine_tuned:
            return True
        self._run([self._opening])
        return not self._tokenizer.is_inside_word(int(self._next[self._rows[self._opening]].argmax()))

    def _run(self, sequences: Sequence[Tokens]) -> None:
        """All the new prefixes in one pass, each attending only to its own."""
        prefixes = (tokens[:length] for tokens in sequences for length in range(1, len(tokens) + 1))
        new = [prefix for prefix in dict.fromkeys(prefixes) if prefix not in self._rows]
        if not new:
            return
        self._rows |= {prefix: len(self._rows) + row for row, prefix in enumerate(new)}
        mask = np.full((len(new), len(self._rows)), -1e4)
        for row, prefix in enumerate(new):
            mask[row, [self._rows[prefix[:length]] for length in range(1, len(prefix) + 1)]] = 0
        tables = self._decoder.tables
        rows = tables["embeddings"][[prefix[-1] for prefix in new]]
        rows = rows + tables["positions"].take([len(prefix) - 1 for prefix in new], axis=0, mode="clip")
        following, *memory = self._decoder.session(rows, mask, self._bias, *self._memory, *self._heard)
        self._next += list(following)
        self._sign_chances += np.exp(following[:, self._tokenizer.signs]).sum(axis=1).clip(0, 1).tolist()
        self._memory = [np.concatenate(both, axis=2) for both in zip(self._memory, memory, strict=True)]


def _is_looping(tokens: Tokens) -> bool:
    """Whether the last few tokens have come for the fourth time."""
    last = tokens[-_LOOP_TOKENS:]
    return sum(tokens[at : at + _LOOP_TOKENS] == last for at in range(len(tokens))) > 3


@cache
def load_decoder(model: PretrainedModel) -> Decoder:
    return Decoder(model)
