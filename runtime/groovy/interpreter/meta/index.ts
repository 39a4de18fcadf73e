// The methods of every object that need the interpreter itself.
import './meta-class.ts';
import './reflection.ts';
import './property-bags.ts';
