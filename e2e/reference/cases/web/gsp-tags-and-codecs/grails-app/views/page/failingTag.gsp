before <tool:broken/>
