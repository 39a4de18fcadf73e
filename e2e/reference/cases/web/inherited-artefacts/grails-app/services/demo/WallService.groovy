package demo

class WallService implements Overhearing {
}
