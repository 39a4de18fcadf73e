package pharmacy

class Dose {
    String drug
    Integer milligrams
}
