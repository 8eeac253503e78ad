<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.crabmse</groupId>
    <artifactId>crab-mse</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>assessment</artifactId>
  <description>Stock assessment: the model families, the fitter, MCMC and diagnostics</description>

  <dependencies>
    <dependency>
      <groupId>org.crabmse</groupId>
      <artifactId>population</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.crabmse</groupId>
      <artifactId>study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.crabmse</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Only the kernels see the Vector API, so they are compiled first and apart. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>kernels</id>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/kernel/**/*.java</include>
              </includes>
              <!-- The javac of Java 17 cannot be kept from warning of an incubating module. -->
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/kernel/**/*.java</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>**/*C2Test.java</exclude>
          </excludes>
        </configuration>
      </plugin>
      <!-- Other tests run under the quick compiler, and so on the scalar path. These see the code that users run. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <id>c2</id>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <!-- -Xbatch waits for each compilation, so that no test depends on how busy the machine is. -->
              <argLine>-XX:+UseSerialGC -Xbatch ${vectorApi} -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,*$Vectors::* -XX:InlineSmallCode=500 -XX:FreqInlineSize=120 -XX:CompileCommand=inline,*kernel.Lanes::*</argLine>
              <summaryFile>${project.build.directory}/failsafe-reports/c2-summary.xml</summaryFile>
              <includes>
                <include>**/*C2Test.java</include>
                <include>**/kernel/**/*Test.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Where javac can keep quiet about the incubating module, any other warning in the kernels fails the build. -->
    <profile>
      <id>kernel-warnings</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>kernels</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:-incubating</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The parent's checks, for the kernels. -->
    <profile>
      <id>kernel-checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>kernels</id>
                <configuration>
                  <staleMillis>-2000000000</staleMillis>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.crabmse</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Source and Javadoc jars, unless -Dquick is given. -->
    <profile>
      <id>library</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <additionalOptions>--add-modules=jdk.incubator.vector</additionalOptions>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
