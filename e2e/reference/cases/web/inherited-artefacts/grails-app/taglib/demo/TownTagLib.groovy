package demo

class TownTagLib extends GreetingTagLib {

    static namespace = 'town'

    def wave = { out << ' and a wave' }
}
