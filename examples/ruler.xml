<instance format="XCSP3" type="COP">
  <variables>
    <array id="mark" size="[5]" note="a Golomb ruler: no two pairs of marks are equally far apart"> 0..25 </array>
  </variables>
  <constraints>
    <intension> eq(mark[0],0) </intension>
    <ordered>
      <list> mark[] </list>
      <operator> lt </operator>
    </ordered>
    <allDifferent>
      mark[1..4] sub(mark[2],mark[1]) sub(mark[3],mark[1]) sub(mark[4],mark[1])
      sub(mark[3],mark[2]) sub(mark[4],mark[2]) sub(mark[4],mark[3])
    </allDifferent>
  </constraints>
  <objectives>
    <minimize> mark[4] </minimize>
  </objectives>
</instance>
