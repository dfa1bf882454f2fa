import sys

# Walk down the ladder of borders until a rung holds our weight.
def climb(ladder, word, rung, letter):
    trail = [rung]
    while trail[-1] and word[trail[-1]] != letter:
        trail.append(ladder[trail[-1] - 1])
    return trail[-1] + int(word[trail[-1]] == letter)

def hunt(word, meadow):
    ladder, burrows = [0], {}
    for letter in word[1:]:
        ladder += [climb(ladder, word, ladder[-1], letter)]
    rung , spot = 0, -len(word)
    for letter in meadow:
        spot, rung = spot + 1, climb(ladder, word + "\0", rung, letter)
        burrows[spot] = rung >= len(word)
    return sorted(filter(burrows.get, burrows))

word, meadow = sys.stdin.read().split("\n")[:2]
assert word, "somebody swiped my pattern"
rabbits = hunt(word, meadow)
print(len(rabbits), *rabbits, sep="\n")
