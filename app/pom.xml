<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dovecote</groupId>
    <artifactId>dovecote</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>dovecote-app</artifactId>
  <description>Charts, the window and the command line.</description>

  <properties>
    <commonmark.version>0.33.0</commonmark.version>
    <patches>src/test/jdk-patches</patches>
    <more.patch.sources>-nowarn</more.patch.sources>
    <more.patches/>
    <!-- These tests are too short to repay Java's optimising compiler. -->
    <quick.start>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</quick.start>
    <!-- The coverage profile puts its agent here. -->
    <argLine/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dovecote</groupId>
      <artifactId>dovecote-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
      <version>3.8</version>
    </dependency>
    <dependency>
      <groupId>com.miglayout</groupId>
      <artifactId>miglayout-swing</artifactId>
      <version>11.4.2</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.20</version>
    </dependency>
    <dependency>
      <groupId>de.rototor.pdfbox</groupId>
      <artifactId>graphics2d</artifactId>
      <version>3.0.5</version>
    </dependency>
    <dependency>
      <groupId>org.jcodec</groupId>
      <artifactId>jcodec-javase</artifactId>
      <version>0.2.5</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <version>6.0.0</version>
      <!-- Only its drawings and slides need this. -->
      <exclusions>
        <exclusion>
          <groupId>com.github.virtuald</groupId>
          <artifactId>curvesapi</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- With nowhere to log, POI would complain on standard error. -->
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-jul</artifactId>
      <version>2.26.1</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-heading-anchor</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-swing</artifactId>
      <version>3.17.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.caciocavallosilano</groupId>
      <artifactId>cacio-tta</artifactId>
      <version>1.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that it is built first; a pom puts nothing on the class path. -->
    <dependency>
      <groupId>org.dovecote</groupId>
      <artifactId>dovecote-example-plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <!-- ArchUnit brings SLF4J, which would then complain on the tested program's standard error. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>dovecote-app</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The manual in the Help menu. -->
      <resource>
        <directory>../docs</directory>
        <targetPath>org/dovecote/ui/help/manual</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>jdk-patches</id>
            <phase>process-test-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <executable>${java.home}/bin/javac</executable>
              <commandlineArgs>-d target/jdk-${java.specification.version} --module-source-path ${patches} -implicit:none
                --patch-module java.desktop=${patches}/java.desktop ${more.patch.sources}
                ${patches}/java.desktop/sun/font/FontManagerFactory.java
                ${patches}/java.desktop/sun/awt/PlatformGraphicsInfo.java</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- What Cacio needs to give Swing a screen where there is no display. -->
          <argLine>
            @{argLine} ${quick.start} -Djava.awt.headless=false -Dcacio.managed.screensize=1400x900
            --add-opens java.base/java.util=ALL-UNNAMED
            --add-opens java.base/java.lang=ALL-UNNAMED
            --add-opens java.base/java.lang.reflect=ALL-UNNAMED
            --add-opens java.desktop/java.awt=ALL-UNNAMED
            --add-opens java.desktop/java.awt.peer=ALL-UNNAMED
            --add-opens java.desktop/java.awt.dnd.peer=ALL-UNNAMED
            --add-opens java.desktop/sun.awt=ALL-UNNAMED
            --add-opens java.desktop/sun.awt.image=ALL-UNNAMED
            --add-opens java.desktop/sun.awt.event=ALL-UNNAMED
            --add-opens java.desktop/sun.awt.datatransfer=ALL-UNNAMED
            --add-opens java.desktop/sun.font=ALL-UNNAMED
            --add-opens java.desktop/sun.java2d=ALL-UNNAMED
            --add-exports java.base/sun.security.action=ALL-UNNAMED
            --patch-module java.desktop=target/jdk-${java.specification.version}/java.desktop ${more.patches}
          </argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/dovecote.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.dovecote.cli.Dovecote</mainClass>
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- One report for the three modules, so that a line counts whichever module's test ran it. -->
    <profile>
      <id>coverage</id>
      <dependencies>
        <!-- The report takes in direct dependencies only. -->
        <dependency>
          <groupId>org.dovecote</groupId>
          <artifactId>dovecote-model</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>report</id>
                <phase>verify</phase>
                <goals>
                  <goal>report-aggregate</goal>
                </goals>
                <configuration>
                  <title>Dovecote</title>
                  <includeCurrentProject>true</includeCurrentProject>
                  <outputDirectory>${project.build.directory}/coverage</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Cacio needs two internal classes that Java 25 has dropped. -->
    <profile>
      <id>java25</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <more.patch.sources>
          --patch-module java.base=${patches}/java.base
          ${patches}/java.base/sun/security/action/GetPropertyAction.java
          ${patches}/java.desktop/sun/java2d/SurfaceManagerFactory.java
        </more.patch.sources>
        <more.patches>
          --patch-module java.base=target/jdk-${java.specification.version}/java.base --enable-native-access=ALL-UNNAMED
        </more.patches>
      </properties>
    </profile>
  </profiles>
</project>
