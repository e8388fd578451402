from statistics import mean

from benchmarks.alarms import study


def test_a_few_simulated_laboratories_find_their_steps_and_seldom_cry_wolf():
    found = {name: mean(shares) for name, shares in study(20, earlier=4).items()}
    assert found["Step: that, the alarm is confirmed, and the right gauge is blamed"] >= 0.85
    assert found["Steady: any of them raises a confirmed alarm"] <= 0.15
