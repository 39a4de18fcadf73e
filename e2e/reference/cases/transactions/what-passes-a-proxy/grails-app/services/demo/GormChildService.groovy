package demo

class GormChildService extends GormClassService {
}
