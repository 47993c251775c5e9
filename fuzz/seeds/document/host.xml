<a><Width unit="#u"><NumericValue>12.5</NumericValue></Width><b numericvalue="3" unit="#NISTu78"/>
<Unit xml:id="u"><RootUnits><EnumeratedRootUnit unit="meter" prefix="m"/></RootUnits></Unit></a>
