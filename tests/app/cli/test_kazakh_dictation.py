"""Kazakh from enrolment to text. A synthetic voice shows that the parts fit, not how well people fare."""

import soundfile

from difon.core.language.language import load_language
from difon.core.training.prompts import next_prompts
from tests.support.cli import difon
from tests.support.espeak import espeak, in_turn

WORDS = """университет құрылыс өнеркәсіп жауапкершілік әдебиет мұнай үкімет ғалым теңге гауһар
шаруашылық көтеріліс қауіпсіздік ескерткіш денсаулығы жолаушы ұсыныс күнделікті мәселе тәуелсіздік"""


def test_a_synthetic_voice_enrols_on_100_prompts_and_dictates_other_words(tmp_path):
    prompts = [entry.written for entry in next_prompts(load_language("kk"), [], count=100)]
    words = WORDS.split()
    assert not set(words) & set(prompts)
    (tmp_path / "takes").mkdir()
    sounds = {tmp_path / "takes" / f"{word}.wav": espeak(word, voice="kk") for word in prompts}
    sounds[tmp_path / "speech.wav"] = in_turn([espeak(word, voice="kk") for word in words], pause_s=0.8)
    for path, sound in sounds.items():
        soundfile.write(path, sound.samples, sound.rate)

    assert difon("enroll", "Әсел", tmp_path / "takes", "--language", "kk").status == 0
    ran = difon("dictate", "Әсел", tmp_path / "speech.wav", "--raw")

    assert ran.status == 0
    assert len(set(ran.out.lower().split()) & set(words)) >= 16, ran.out
