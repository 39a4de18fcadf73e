package demo

import grails.gorm.DetachedCriteria
import org.hibernate.FetchMode

class ProbeController {

    def sessionFactory

    private void show(Closure probe) {
        Book.withTransaction { status ->
            String text = String.valueOf((Object) probe.call())
            sessionFactory.currentSession.flush()
            status.setRollbackOnly()
            render text
        }
    }

    def like() {
        show { Book.withCriteria { like 'title', 'D%' } }
    }

    def ilike() {
        show { Book.withCriteria { ilike 'title', 'D%' } }
    }

    def rlike() {
        show { Book.withCriteria { rlike 'title', '^du' } }
    }

    def lte() {
        show { Book.withCriteria { lte 'pages', 200 } }
    }

    def gte() {
        show { Book.withCriteria { gte 'pages', 200 } }
    }

    def idEq() {
        show { Book.withCriteria { idEq 4L } }
    }

    def ignoreCase() {
        show { Book.withCriteria { eq 'title', 'DUNE', [ignoreCase: true] } }
    }

    def ignoreCaseFirst() {
        show { Book.withCriteria { eq 'title', 'DUNE', ignoreCase: true } }
    }

    def gtProperty() {
        show { Book.withCriteria { gtProperty 'pages', 'sold' } }
    }

    def eqProperty() {
        show { Book.withCriteria { eqProperty 'pages', 'sold' } }
    }

    def sizeEq() {
        show { Author.withCriteria { sizeEq 'books', 1 } }
    }

    def sizeGt() {
        show { Author.withCriteria { sizeGt 'books', 1 } }
    }

    def criteriaEmpty() {
        show { Author.withCriteria { isEmpty 'books' } }
    }

    def criteriaNotEmpty() {
        show { Author.withCriteria { isNotEmpty 'books' } }
    }

    def criteriaNotNull() {
        show { Book.withCriteria { isNotNull 'note' } }
    }

    def projectCount() {
        show { Book.withCriteria { projections { count() } } }
    }

    def projectId() {
        show { Book.withCriteria { projections { id() } } }
    }

    def projectMin() {
        show { Book.withCriteria { projections { min 'pages' } } }
    }

    def projectDistinct() {
        show { Book.withCriteria { projections { distinct 'sold' } }.sort() }
    }

    def projectDistinctList() {
        show { Book.withCriteria { projections { distinct(['sold', 'inPrint']) } }.size() }
    }

    def firstResult() {
        show { Book.withCriteria { order 'pages'; firstResult 1 } }
    }

    def criteriaLock() {
        show { Book.withCriteria { lock true; eq 'title', 'Dune' } }
    }

    def criteriaReadOnly() {
        show { Book.withCriteria { readOnly true; eq 'title', 'Dune' }.each { it.pages = 1 } }
    }

    def criteriaJoin() {
        show { Book.withCriteria { join 'author'; order 'id' }*.author*.name }
    }

    def criteriaFetchMode() {
        show { Author.withCriteria { fetchMode 'books', FetchMode.JOIN; order 'id' } }
    }

    def uniqueResult() {
        show { Book.withCriteria(uniqueResult: true) { eq 'title', 'Dune' } }
    }

    def criteriaCall() {
        show { Book.createCriteria().call { eq 'title', 'Dune' } }
    }

    def criteriaNoAssociation() {
        show { Book.withCriteria { createAlias 'title', 't' } }
    }

    def criteriaTwoAliases() {
        show { Book.withCriteria { createAlias 'author', 'a'; createAlias 'author', 'a' } }
    }

    def criteriaAuthorId() {
        show { Book.withCriteria { eq 'author.id', 1L } }
    }

    def criteriaElements() {
        show { Author.withCriteria { createAlias 'aliases', 'a'; eq 'a.elements', 'A' } }
    }

    def criteriaSubquery() {
        show { Book.withCriteria { gt 'pages', new DetachedCriteria(Book).build { projections { min 'pages' } } } }
    }

    def criteriaInSubquery() {
        show { Book.withCriteria { inList 'pages', Book.where { inPrint == false }.property('sold') } }
    }

    def whereNot() {
        show { Book.where { !(pages > 150) }.list() }
    }

    def whereAssociation() {
        show { Book.where { author.name == 'Bob' }.list() }
    }

    def whereAssociationBlock() {
        show { Book.where { author { born < 1960 } }.list() }
    }

    def whereCollectionBlock() {
        show { Author.where { books { pages > 300 } }.list() }
    }

    def whereProperties() {
        show { Book.where { pages > sold }.list() }
    }

    def whereSize() {
        show { Author.where { books.size() == 1 }.list() }
    }

    def whereNotNull() {
        show { Book.where { note != null }.list() }
    }

    def whereNull() {
        show { Book.where { note == null }.list() }
    }

    def wherePattern() {
        show { Book.where { title ==~ ~/D.+/ }.list() }
    }

    def whereIf() {
        show {
            boolean wanted = true
            Book.where { if (wanted) { pages > 150 } else { pages < 150 } }.list()
        }
    }

    def whereIfNot() {
        show {
            boolean wanted = false
            Book.where { if (wanted) { pages > 150 } }.list()
        }
    }

    def whereChained() {
        show {
            def query = Book.where { pages > 150 }
            query.where { inPrint == true }.list()
        }
    }

    def whereBuild() {
        show { Book.where { pages > 150 }.build { eq 'inPrint', false }.list() }
    }

    def whereListBlock() {
        show { Book.where { pages > 150 }.list { order 'pages' } }
    }

    def whereFind() {
        show { Book.where { title == 'Dune' }.find() }
    }

    def whereFindMany() {
        show { Book.where { pages > 150 }.find() }
    }

    def whereGetMany() {
        show { Book.where { pages > 150 }.get() }
    }

    def whereCount() {
        show { Book.where { pages > 150 }.count() }
    }

    def whereSizeCall() {
        show { Book.where { pages > 150 }.size() }
    }

    def whereTruth() {
        show { Book.where { pages > 1000 } ? 'some' : 'none' }
    }

    def whereExists() {
        show { Book.where { pages > 150 }.asBoolean() }
    }

    def whereEach() {
        show { Book.where { pages > 150 }.collect { it.title } }
    }

    def whereUpdateAll() {
        show { Book.where { pages > 150 }.updateAll(sold: 0) }
    }

    def whereUpdateAllStale() {
        show {
            Book book = Book.findByTitle('Dune')
            Book.where { pages > 150 }.updateAll(sold: 0)
            [book.sold, book.version]
        }
    }

    def whereDeleteAll() {
        show { Book.where { pages < 150 }.deleteAll() }
    }

    def whereSort() {
        show { Book.where { pages > 0 }.sort('pages', 'desc').list() }
    }

    def whereOrder() {
        show { Book.where { pages > 0 }.order('pages').list() }
    }

    def whereMaxOffset() {
        show { Book.where { pages > 0 }.sort('pages').max(1).offset(1).list() }
    }

    def whereJoin() {
        show { Book.where { pages > 300 }.join('author').list()*.author*.name }
    }

    def whereIds() {
        show { Book.where { pages > 150 }.id().list() }
    }

    def whereProperty() {
        show { Book.where { pages > 150 }.property('title').list() }
    }

    def whereDistinct() {
        show { Book.where { pages < 300 }.distinct('sold').list() }
    }

    def whereSum() {
        show { Book.where { pages > 150 }.sum('pages').get() }
    }

    def whereAvg() {
        show { Book.where { pages > 150 }.avg('pages').get() }
    }

    def whereMin() {
        show { Book.where { pages > 150 }.min('pages').get() }
    }

    def whereMax() {
        show { Book.where { pages > 150 }.max('pages').get() }
    }

    def whereFinder() {
        show { Book.where { pages > 150 }.findAllByInPrint(true) }
    }

    def wherePaged() {
        show {
            def page = Book.where { pages > 0 }.list(max: 2, sort: 'pages')
            [page.toList(), page.totalCount]
        }
    }

    def whereAny() {
        show { Book.whereAny { pages > 300; title == 'Atlas' }.list() }
    }

    def detachedNull() {
        show { new DetachedCriteria(Book).build { eq 'note', null }.list() }
    }

    def findBlock() {
        show { Book.find { title == 'Dune' } }
    }

    def findAllBlock() {
        show { Book.findAll { pages > 150 } }
    }

    def findAllSorted() {
        show { Book.findAll(sort: 'pages') { pages > 150 } }
    }

    def findAllBare() {
        show { Book.findAll() }
    }

    def findAllWhere() {
        show { Book.findAllWhere(sold: 200) }
    }

    def findAllWhereNull() {
        show { Book.findAllWhere(note: null) }
    }

    def findOrCreateWhere() {
        show { Author.findOrCreateWhere(name: 'Di').id }
    }

    def findOrSaveWhere() {
        show { Author.findOrSaveWhere(name: 'Di').name }
    }

    def findOrSaveWhereFound() {
        show { Author.findOrSaveWhere(name: 'Ann').born }
    }

    def finderBlock() {
        show { Book.findAllBySold(200) { gt 'pages', 150 } }
    }

    def finderNumberForText() {
        show { Book.findByTitle(5) }
    }

    def finderTextForBoolean() {
        show { Book.findAllByInPrint('true') }
    }

    def sortByAssociation() {
        show { Book.list(sort: 'author.name', order: 'desc')*.author*.name }
    }

    def sortByMap() {
        show { Book.list(sort: [sold: 'desc', pages: 'asc']) }
    }

    def namedList() {
        show { Book.thick.list() }
    }

    def namedCall() {
        show { Book.thick().list() }
    }

    def namedArgument() {
        show { Book.by('Ann').list() }
    }

    def namedChain() {
        show { Book.thick.by('Ann').list() }
    }

    def namedNested() {
        show { Book.thickAndInPrint.list() }
    }

    def namedCount() {
        show { Book.thick.count() }
    }

    def namedGet() {
        show { [Book.thick.get(4), Book.thick.get(5)] }
    }

    def namedBlock() {
        show { Book.thick { eq 'inPrint', false } }
    }

    def namedPaged() {
        show { Book.ordered.list(max: 2, offset: 1).toList() }
    }

    def namedFinder() {
        show { Book.thick.findAllByInPrint(false) }
    }

    def namedFindWhere() {
        show { Book.thick.findWhere(sold: 200) }
    }

    def namedFindAllWhere() {
        show { Book.thick.findAllWhere(sold: 200) }
    }

    def hqlLike() {
        show { Book.executeQuery("from Book b where b.title like 'D%'") }
    }

    def hqlNotLike() {
        show { Book.executeQuery("from Book b where b.title not like 'D%'") }
    }

    def hqlBetween() {
        show { Book.executeQuery('from Book b where b.pages between 100 and 200') }
    }

    def hqlNot() {
        show { Book.executeQuery('from Book b where not (b.pages > 150 or b.note is null)') }
    }

    def hqlNotNull() {
        show { Book.executeQuery('from Book b where b.note is not null') }
    }

    def hqlEmpty() {
        show { Author.executeQuery('from Author a where a.books is empty') }
    }

    def hqlMember() {
        show { Author.executeQuery('from Author a where :book member of a.books', [book: Book.findByTitle('dust')]) }
    }

    def hqlElements() {
        show { Author.executeQuery('from Author a where :alias in elements(a.aliases)', [alias: 'A']) }
    }

    def hqlSizeCondition() {
        show { Author.executeQuery('from Author a where size(a.books) > 1') }
    }

    def hqlDotSize() {
        show { Author.executeQuery('from Author a where a.books.size = 1') }
    }

    def hqlSubquery() {
        show { Book.executeQuery('from Book b where b.pages > (select avg(c.pages) from Book c)') }
    }

    def hqlCorrelated() {
        show { Author.executeQuery('from Author a where exists (from Book b where b.author = a and b.pages > 300)') }
    }

    def hqlInSubquery() {
        show { Author.executeQuery('from Author a where a.id in (select b.author.id from Book b where b.sold = 200)') }
    }

    def hqlInLiterals() {
        show { Book.executeQuery('from Book b where b.pages in (100, 400)') }
    }

    def hqlBoolean() {
        show { Book.executeQuery('from Book b where b.inPrint = true') }
    }

    def hqlCase() {
        show { Book.executeQuery('from Book b where case when b.pages > 150 then 1 else 0 end = 1') }
    }

    def hqlConcat() {
        show { Book.executeQuery("select concat(b.title, '!') from Book b order by b.id") }
    }

    def hqlNegative() {
        show { Book.executeQuery('select -b.pages from Book b order by b.id') }
    }

    def hqlNullsLast() {
        show { Author.executeQuery('from Author a order by a.born desc nulls last') }
    }

    def hqlWith() {
        show { Author.executeQuery('select a.name, b.title from Author a left join a.books b with b.pages > 300 order by a.name')*.toList() }
    }

    def hqlImplicitJoin() {
        show { Book.executeQuery("from Book b where b.author.name = 'Ann' and b.author.born > 0") }
    }

    def hqlEntityParameter() {
        show { Book.executeQuery('from Book b where b.author = :author', [author: Author.findByName('Bob')]) }
    }

    def hqlWrongType() {
        show { Book.executeQuery('from Book b where b.pages = :pages', [pages: 100L]) }
    }

    def hqlTextForNumber() {
        show { Book.executeQuery('from Book b where b.pages = :pages', [pages: '100']) }
    }

    def hqlUnbound() {
        show { Book.executeQuery('from Book b where b.pages = :pages') }
    }

    def hqlUnknownProperty() {
        show { Book.executeQuery('from Book b where b.colour = 1') }
    }

    def hqlUnknownAlias() {
        show { Book.executeQuery('from Book b where c.pages = 1') }
    }

    def hqlThroughCollection() {
        show { Author.executeQuery('from Author a where a.books.pages = 1') }
    }

    def hqlUnfinished() {
        show { Book.executeQuery('from Book b where') }
    }

    def hqlJoinValue() {
        show { Book.executeQuery('from Book b join b.title t') }
    }

    def sqlNotUnique() {
        show { sessionFactory.currentSession.createSQLQuery('select title from book').uniqueResult() }
    }

    def sqlUnbound() {
        show { sessionFactory.currentSession.createSQLQuery('select title from book where pages = :pages').list() }
    }

    def whereNullVariable() {
        show {
            String wanted = null
            Book.where { note == wanted }.list()
        }
    }

    def whereNotNullVariable() {
        show {
            String wanted = null
            Book.where { note != wanted }.list()
        }
    }

    def namedNull() {
        show { Book.thick { eq 'note', null } }
    }

    def namedFirst() {
        show { Book.thick.get() }
    }

    def namedFindWhereMany() {
        show { Book.thick.findWhere([:]) }
    }

    def namedTotal() {
        show { Book.thick.list(max: 1).totalCount }
    }

    def listOffset() {
        show { Book.list(offset: 1, sort: 'pages') }
    }

    def finderOffset() {
        show { Book.findAllBySold(200, [offset: 1, sort: 'pages']) }
    }

    def whereOffset() {
        show { Book.where { pages > 0 }.list(offset: 1, sort: 'pages') }
    }

    def hqlOffset() {
        show { Book.executeQuery('from Book order by pages', [offset: 1]) }
    }

    def hqlUnmapped() {
        show { Book.executeQuery('from Novel') }
    }

    def hqlOpenQuote() {
        show { Book.executeQuery("from Book b where b.title = 'a") }
    }

    def hqlStrayWord() {
        show { Book.executeQuery('from Book b wher b.pages = 1') }
    }

    def finderRlike() {
        show { Book.findAllByTitleRlike('^D.*') }
    }
}
