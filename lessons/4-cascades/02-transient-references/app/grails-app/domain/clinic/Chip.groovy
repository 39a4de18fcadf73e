package clinic

class Chip {
    String code
}
